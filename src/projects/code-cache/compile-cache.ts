import { isAscii } from 'node:buffer';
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

/** What a process is for. Each runs other parts of the compiler, and should not load the code of the rest. */
export type Workload = 'config' | 'syntax' | 'types';

/** Loads the few large CommonJS files with the code that V8 compiled for them in an earlier run. */
function loadLargeFilesFrom(store: CodeStore, workload: Workload): () => void {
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
    const key = `${store.keyOf(source)}-${workload}`;
    const cachedData = store.read(key);
    const text = source.toString(isAscii(source) ? 'latin1' : 'utf8');
    const code = `(function (exports, require, module, __filename, __dirname) {${text}\n})`;
    const script = new Script(code, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(key, script);
    hasCompiler ||= COMPILER.test(file);
    const run = script.runInThisContext() as Wrapped;
    run.call(module.exports, module.exports, createRequire(file), module, file, path.dirname(file));
  };
  return () => {
    // V8 compiles a function at its first call, so only a run that has read code has much to save.
    if (hasCompiler) for (const [key, script] of unsaved) store.write(key, script.createCachedData());
    unsaved.clear();
  };
}

/**
 * Turns on Node's compile cache, or the like where Node is older than 22.8. A failure only costs time. The code is saved
 * at the exit, and by the function that this gives.
 */
export function useCompileCache(workload: Workload): () => void {
  const { enableCompileCache, flushCompileCache } = Module as Partial<
    Record<'enableCompileCache' | 'flushCompileCache', () => unknown>
  >;
  enableCompileCache?.();
  const store = enableCompileCache || process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : CodeStore.open();
  if (!store) return () => flushCompileCache?.();
  const save = loadLargeFilesFrom(store, workload);
  process.on('exit', save);
  return save;
}
