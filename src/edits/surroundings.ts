import { cached } from '../cached.js';
import { directivesOf } from '../directives/directives.js';
import { flowOf } from '../flow/file-flow.js';
import type { Request } from '../report/reports.js';
import { layoutOf } from '../report/suggestions/layout.js';
import type { Settings } from '../settings/settings.js';
import { outsiderOf } from '../trace/links.js';
import ts from '../typescript.cjs';
import { mentionOf } from './dependencies.js';
import type { Mention } from './mentions.js';

/** A file in its program, with what the rules want to know of it. */
export interface Task {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly settings: Settings;
  readonly requests: readonly Request[];
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A number that stands for an object without keeping it alive. */
function identityOf(object: object): number {
  return cached(identities, object, () => (identityCount += 1));
}

/** Equal for two tasks under one configuration of the compiler and the rules. */
export function setupOf({ program, settings, requests }: Task): string {
  return JSON.stringify([identityOf(program.getCompilerOptions()), identityOf(settings), requests]);
}

/** The imports and globals that the file writes to. */
export function writtenOutsidersOf(file: ts.SourceFile): Mention[] {
  const nodes = [...flowOf(file).written].flatMap((value) => outsiderOf(value) ?? []);
  return [...new Set(nodes.map(mentionOf))].sort();
}

/** All that the reports in every section depend on. The compiler keeps the object of a file that has not changed. */
export function surroundingsOf({ program, file }: Task): string {
  return JSON.stringify([
    program.getSourceFiles().map((other) => (other === file ? 0 : identityOf(other))),
    directivesOf(file).length > 0,
    layoutOf(file),
    writtenOutsidersOf(file),
    flowOf(file).isTruncated,
  ]);
}

/** In a script, and in JavaScript, code anywhere may declare a type. */
export function hasSections(file: ts.SourceFile): boolean {
  return ts.isExternalModule(file) && !(file.flags & ts.NodeFlags.JavaScriptFile);
}
