// Puts into dist/vendor/ the tools that the package brings. As dependencies the compiler, the parser and the linter would
// change the user's project: npm would install their peers, and link their `tsc` and `eslint` into node_modules/.bin.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import path from 'node:path';

const root = path.dirname(import.meta.dirname);
const vendor = path.join(root, 'dist', 'vendor');
const folderOf = (name) => path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const packageOf = (file) => /^.*[\\/]node_modules[\\/](?:@.+?[\\/])?[^\\/]+/.exec(file)?.[0];
const manifestIn = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** Makes one CommonJS file of a module and all that it requires. Gives the files that went into it. */
async function bundle(input, file, { external, plugins, ...output }) {
  const { build } = await import('rolldown');
  const result = await build({
    input,
    external,
    plugins,
    platform: 'node',
    logLevel: 'silent',
    output: { file: path.join(vendor, file), format: 'cjs', minify: true, ...output },
  });
  return result.output[0].moduleIds.filter((id) => packageOf(id) !== undefined);
}

async function compiler() {
  const { minifySync } = await import('rolldown/utils');
  const lib = path.join(folderOf('typescript'), 'lib');
  mkdirSync(path.join(vendor, 'typescript'), { recursive: true });
  for (const name of readdirSync(lib).filter((each) => /^lib\.(?:.*\.)?d\.ts$/.test(each)))
    copyFileSync(path.join(lib, name), path.join(vendor, 'typescript', name));
  const source = readFileSync(path.join(lib, 'typescript.js'), 'utf8');
  const { code, errors } = minifySync('typescript.cjs', source, { compress: false });
  if (errors.length > 0) throw new Error(errors[0].message);
  writeFileSync(path.join(vendor, 'typescript', 'typescript.cjs'), code);
  return [path.join(lib, 'typescript.js')];
}

/** The file exports a function that takes a `require`, so that its caller decides which compiler the parser gets. */
function parser() {
  return bundle(path.join(folderOf('@typescript-eslint/parser'), 'dist', 'index.js'), 'parser.cjs', {
    external: [/^typescript(?:\/|$)/, /^@typescript\/native/, 'supports-color'],
    postBanner: 'module.exports = (require) => { const module = { exports: {} }; ((exports) => {',
    postFooter: '})(module.exports); return module.exports; };',
    plugins: [
      {
        name: 'native backend',
        // The parser hides this module from bundlers.
        transform: (code, id) =>
          id.endsWith('nativeParserRegistry.js')
            ? code.replace('require(tsgoBackendPath)', "require('./native')")
            : undefined,
      },
    ],
  });
}

/** ESLint's `Linter`, without its own rules and parser, which the command never runs. */
function linter() {
  const lib = path.join(folderOf('eslint'), 'lib');
  const load = (id) => {
    if (id === path.join(lib, 'rules', 'index.js')) return 'module.exports = new Map();';
    return /[\\/]espree[\\/]/.test(id) ? 'module.exports = { parse() {}, latestEcmaVersion: 17 };' : undefined;
  };
  return bundle(path.join(lib, 'universal.js'), 'linter.cjs', {
    external: ['supports-color'],
    plugins: [{ name: 'bare linter', load }],
  });
}

/** The package is an ES module, and Yarn's Plug'n'Play does not resolve the imports of one that is required. */
function width() {
  return bundle(createRequire(import.meta.url).resolve('string-width'), 'width.cjs', { exports: 'default' });
}

/** The comments of a file that claim a copyright. Minifying drops them, and a package's licence may not repeat them. */
async function copyrightsIn(file) {
  const { parseSync } = await import('rolldown/utils');
  const source = readFileSync(file, 'utf8');
  const claim = /copyright|@license|©/i;
  if (file.endsWith('.json') || !claim.test(source)) return [];
  const blocks = [];
  for (const { type, start, end } of parseSync(file, source).comments) {
    const last = blocks.at(-1);
    const goesOn = type === 'Line' && last?.type === 'Line' && /^\r?\n[ \t]*$/.test(source.slice(last.end, start));
    if (goesOn) last.end = end;
    else blocks.push({ type, start, end });
  }
  return blocks.map(({ start, end }) => source.slice(start, end)).filter((text) => claim.test(text));
}

async function noticeOf(folder, files) {
  const { name, version, license } = manifestIn(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice|thirdpartynotice)/i.test(file))
    .map((file) => readFileSync(path.join(folder, file), 'utf8'));
  const comments = await Promise.all(files.filter((file) => packageOf(file) === folder).map(copyrightsIn));
  return [`${'='.repeat(80)}\n${name} ${version} (${license})`, ...texts, ...new Set(comments.flat())].join('\n\n');
}

/** Does nothing while this script and the lock file are what dist/vendor/ was made from. */
export async function buildVendor() {
  const sources = [import.meta.filename, path.join(root, 'package-lock.json')].filter(existsSync);
  const stamp = sources.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');
  const notices = path.join(vendor, 'NOTICES.txt');
  if (existsSync(notices) && readFileSync(notices, 'utf8').includes(stamp)) return;
  rmSync(vendor, { recursive: true, force: true });
  const files = [...(await compiler()), ...(await parser()), ...(await linter()), ...(await width())];
  const packages = await Promise.all([...new Set(files.map(packageOf))].map((folder) => noticeOf(folder, files)));
  const heading = `This folder holds minified copies of the packages below. Build ${stamp}.`;
  writeFileSync(notices, [heading, ...packages].join('\n\n'));
}
