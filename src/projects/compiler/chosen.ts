import path from 'node:path';
import { findInstalled, OWN_FOLDER } from './installed.js';
import { createParser, type Parser } from './parser.js';
import { type Compiler, compilerFor, useCompiler } from './select.js';
import type { Options } from '../../core/options.js';

let chosen: { compiler: Compiler; description: string; parser?: Parser } | undefined;

function choose(folders: readonly string[]): NonNullable<typeof chosen> {
  const compiler = compilerFor(folders);
  useCompiler(compiler);
  const own = findInstalled('typescript', folders)?.version;
  const reason = own === undefined ? 'the project has none' : `it cannot drive the project's ${own}`;
  const description = compiler.isBundled
    ? `TypeScript ${compiler.version}, which lost-fields brings because ${reason}`
    : `the project's TypeScript ${compiler.version}`;
  return { compiler, description };
}

/** A run has one compiler: that of the first project or path on the command line, else that of the current folder. */
export function chooseCompiler({ cwd, projects, paths }: Options): void {
  chosen = choose([path.resolve(cwd, projects[0] ?? paths[0] ?? '.'), cwd, OWN_FOLDER]);
}

export function compilerDescription(): string {
  return (chosen ??= choose([OWN_FOLDER])).description;
}

/** Says so where a compiler that seems to fit was passed over. */
export function compilerNotices(): string[] {
  const { doubt, version } = chosen?.compiler ?? {};
  return doubt === undefined ? [] : [`The project's ${doubt}. Checked with the bundled TypeScript ${String(version)}.`];
}

export function chosenParser(): Parser {
  chosen ??= choose([OWN_FOLDER]);
  return (chosen.parser ??= createParser(chosen.compiler));
}
