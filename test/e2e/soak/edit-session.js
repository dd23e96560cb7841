// Edits one file in one process, as an editor does, and prints which of the programs are still alive afterwards.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { setImmediate } from 'node:timers/promises';
import { ESLint } from 'eslint';

const [pluginUrl, filePath, edits] = process.argv.slice(2);
const { default: plugin } = await import(pluginUrl);

const programs = [];
const watch = {
  create({ sourceCode }) {
    programs.push(new WeakRef(sourceCode.parserServices.program));
    return {};
  },
};

const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [
    plugin.configs.standalone,
    {
      plugins: { test: { rules: { watch } } },
      rules: { 'test/watch': 'error' },
      languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } },
    },
  ],
});

const text = readFileSync(filePath, 'utf8');
let reports = 0;
for (let edit = 0; edit < Number(edits); edit++) {
  const [{ messages }] = await eslint.lintText(text.replaceAll('gate', `gate${edit}`), { filePath });
  reports += messages.filter(({ message }) => message.startsWith(`\`gate${edit}\` is lost`)).length;
  // A weak reference holds its target until the event loop turns.
  await setImmediate();
}

// What weak maps and inline caches held goes only in a later collection.
for (let round = 0; round < 3; round++) {
  globalThis.gc();
  await setImmediate();
}
const alive = programs.flatMap((program, edit) => (program.deref() ? [edit] : []));
process.stdout.write(JSON.stringify({ reports, alive }));
