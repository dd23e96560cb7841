// Makes one CommonJS file of the compiled command. Node takes longer over hundreds of ES modules than over the compiler.
import path from 'node:path';

const COMMAND = path.join(path.dirname(import.meta.dirname), 'dist', 'src', 'cli', 'supervisor', 'command.cjs');

const IMPORT_META = `function importMetaOf(relative) {
  const filename = require('node:path').join(__dirname, relative);
  return { filename, dirname: require('node:path').dirname(filename), url: require('node:url').pathToFileURL(filename).href };
}`;

/** Each module keeps the place of its own compiled file, from which it finds the package's other files. */
function withOwnPlace(code, id) {
  if (!code.includes('import.meta')) return undefined;
  const relative = path.relative(path.dirname(COMMAND), id).replaceAll(path.sep, '/');
  return code.replaceAll('import.meta', `importMetaOf(${JSON.stringify(relative)})`);
}

const PACKAGE = /^(?![.#]|node:)/;
const DEFERRED = '\0deferred:';

/** Stands in for the functions of a package, which stays where it is installed and is loaded at their first use. */
async function deferredPackage(name) {
  const functions = Object.entries(await import(name)).filter(
    ([key, value]) => typeof value === 'function' && /^\w+$/.test(key),
  );
  return `
    import { createRequire } from 'node:module';
    let loaded;
    const load = (key) => (loaded ??= createRequire(__filename)(${JSON.stringify(name)}))[key] ?? loaded;
    const defer = (key) => new Proxy(load, { apply: (_, self, args) => load(key)(...args), get: (_, name) => load(key)[name] });
    ${functions.map(([key]) => `const _${key} = /* @__PURE__ */ defer('${key}'); export { _${key} as ${key} };`).join('\n')}`;
}

const plugin = {
  name: 'command',
  resolveId: (id) => (PACKAGE.test(id) && !path.isAbsolute(id) ? DEFERRED + id : undefined),
  load: (id) => (id.startsWith(DEFERRED) ? deferredPackage(id.slice(DEFERRED.length)) : undefined),
  transform: withOwnPlace,
};

export async function bundleCommand() {
  const { build } = await import('rolldown');
  await build({
    input: COMMAND,
    external: [/^(?:#|node:)/],
    plugins: [plugin],
    platform: 'node',
    logLevel: 'silent',
    output: {
      file: COMMAND,
      format: 'cjs',
      codeSplitting: false,
      strict: true,
      intro: IMPORT_META,
      comments: false,
      // A script that is run with cached code cannot use `import()`.
      dynamicImportInCjs: false,
    },
  });
}
