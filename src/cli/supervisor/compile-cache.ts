import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { CodeStore } from './code-store.js';

const COMPILER = /[\\/]typescript\.c?js$/;
const OWN_BUNDLE = /[\\/](?:supervisor[\\/]command|vendor[\\/]\w+)\.cjs$/;
/** A smaller file of one of these names only hands on to another. */
const LEAST_BYTES = 100_000;

type Wrapped = (exports: unknown, require: NodeJS.Require, module: Module, file: string, folder: string) => void;

/** Loads the few large CommonJS files with the code that V8 compiled for them in an earlier run. */
function loadLargeFilesFrom(store: CodeStore): void {
  const loaders = (Module as unknown as { _extensions: Record<'.js', (module: Module, file: string) => void> })
    ._extensions;
  const plainLoad = loaders['.js'];
  const unsaved = new Map<string, Script>();
  let hasCompiler = false;
  loaders['.js'] = (module, file) => {
    const source = COMPILER.test(file) || OWN_BUNDLE.test(file) ? readFileSync(file) : undefined;
    if (!source || source.length < LEAST_BYTES) {
      plainLoad(module, file);
      return;
    }
    const key = store.keyOf(source);
    const cachedData = store.read(key);
    const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new Script(code, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(key, script);
    hasCompiler ||= COMPILER.test(file);
    const run = script.runInThisContext() as Wrapped;
    run.call(module.exports, module.exports, createRequire(file), module, file, path.dirname(file));
  };
  // V8 compiles a function at its first call, so only the end of a run that has read code has much to save.
  process.on('exit', () => {
    if (hasCompiler) for (const [key, script] of unsaved) store.write(key, script.createCachedData());
  });
}

/** Turns on Node's compile cache, or the like where Node is older than 22.8. A failure only costs time. */
export function useCompileCache(): void {
  const { enableCompileCache } = Module as { enableCompileCache?: () => unknown };
  if (enableCompileCache) enableCompileCache();
  else if (!process.env.NODE_DISABLE_COMPILE_CACHE) {
    const store = CodeStore.open();
    if (store) loadLargeFilesFrom(store);
  }
}
