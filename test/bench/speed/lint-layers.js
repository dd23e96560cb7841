// Run it with `node --single-threaded` in a project's folder: other threads would do one layer's work in the next one's turn.
// It prints the CPU seconds of typed parsing in ESLint, alone and under each layer of rules.
// The layers take turns file by file. What they add is the difference of two times, which the machine's drift between
// two processes would swamp.
import path from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import plugin from '../../../dist/src/index.js';

const cwd = process.cwd();
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path.join(cwd, 'tsconfig.json'), {}, ts.sys);

/** Each layer of rules has a program of its own, so that neither finds types which the other has worked out. */
function boundProgram() {
  const program = ts.createProgram(fileNames, options, ts.createCompilerHost(options, true));
  program.getTypeChecker();
  return program;
}

function layer(name, program, config) {
  const typed = { files: ['**/*.{ts,tsx}'], languageOptions: { parserOptions: { programs: [program] } } };
  const configs = [tseslint.configs.base, typed, { linterOptions: { noInlineConfig: true } }, config];
  return { name, configs, linter: new Linter({ cwd }), cpu: 0 };
}

const [first, second] = [boundProgram(), boundProgram()];
const layers = [
  layer('parse', first, {}),
  layer('plugin', first, plugin.configs.recommended),
  layer('floating', second, { rules: { '@typescript-eslint/no-floating-promises': 'error' } }),
];

for (const file of fileNames) {
  const text = ts.sys.readFile(file);
  layers.push(layers.shift());
  for (const each of layers) {
    const before = process.cpuUsage();
    const messages = each.linter.verify(text, each.configs, file);
    const { user, system } = process.cpuUsage(before);
    each.cpu += (user + system) / 1e6;
    if (messages.some(({ fatal }) => fatal)) throw new Error(`${file} did not parse.`);
  }
}
console.log(JSON.stringify(Object.fromEntries(layers.map(({ name, cpu }) => [name, cpu]))));
