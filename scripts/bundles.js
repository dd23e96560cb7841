// Replaces the two compiled entry points with one file each. Node takes longer over hundreds of ES modules than over
// the whole compiler.
import path from 'node:path';

const COMPILED = path.join(path.dirname(import.meta.dirname), 'dist', 'src');
const PACKAGE = /^(?![.#\0]|node:)/;
const DEFERRED = '\0deferred:';
const META = '\0meta';

/** `import.meta` as it is in a module's own compiled file, from which the module finds the package's other files. */
function metaModule(bundleUrl) {
  return `
    import { dirname } from 'node:path';
    import { fileURLToPath, pathToFileURL } from 'node:url';
    export function importMetaOf(relative) {
      const url = new URL(relative, ${bundleUrl}).href;
      return { url, filename: fileURLToPath(url), dirname: dirname(fileURLToPath(url)) };
    }`;
}

function withOwnMeta(code, id, bundle) {
  if (id.startsWith('\0') || !code.includes('import.meta')) return undefined;
  const relative = JSON.stringify(path.relative(path.dirname(bundle), id).replaceAll(path.sep, '/'));
  return `import { importMetaOf } from ${JSON.stringify(META)};${code.replaceAll('import.meta', `importMetaOf(${relative})`)}`;
}

/** Stands in for the functions of a package, which stays where it is installed and is loaded at their first use. */
async function deferredPackage(name) {
  const exported = Object.entries(await import(name)).filter(
    ([key, value]) => typeof value === 'function' && /^\w+$/.test(key),
  );
  return `
    import { createRequire } from 'node:module';
    let loaded;
    const load = (key) => (loaded ??= createRequire(__filename)(${JSON.stringify(name)}))[key] ?? loaded;
    const defer = (key) => new Proxy(load, { apply: (_, self, args) => load(key)(...args), get: (_, name) => load(key)[name] });
    ${exported.map(([key]) => `const _${key} = /* @__PURE__ */ defer('${key}'); export { _${key} as ${key} };`).join('\n')}`;
}

async function bundle(name, format) {
  const { build } = await import('rolldown');
  const file = path.join(COMPILED, name);
  const isCommonJs = format === 'cjs';
  const plugin = {
    name: 'lost-fields',
    resolveId(id) {
      if (id === META) return id;
      // Every module, bundled or not, has to see the same choice of a compiler.
      if (!isCommonJs && id.endsWith('/typescript.cjs')) return { id: '#typescript', external: true };
      if (!PACKAGE.test(id) || path.isAbsolute(id)) return undefined;
      return isCommonJs ? DEFERRED + id : { id, external: true };
    },
    load(id) {
      if (id === META) return metaModule(isCommonJs ? 'pathToFileURL(__filename)' : 'import.meta.url');
      return id.startsWith(DEFERRED) ? deferredPackage(id.slice(DEFERRED.length)) : undefined;
    },
    transform: (code, id) => withOwnMeta(code, id, file),
  };
  await build({
    input: file,
    external: [/^(?:#|node:)/],
    plugins: [plugin],
    platform: 'node',
    logLevel: 'silent',
    // A script that is run with cached code cannot use `import()`.
    output: { file, format, codeSplitting: false, strict: isCommonJs, comments: false, dynamicImportInCjs: false },
  });
}

export async function buildBundles() {
  // The command takes in the plugin's modules, so it comes first.
  await bundle('cli/supervisor/command.cjs', 'cjs');
  await bundle('index.js', 'esm');
}
