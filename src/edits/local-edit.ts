import type ts from '../typescript.cjs';
import type { Mention } from './mentions.js';
import type { Section } from './sections.js';

/** A change to a file that leaves the type of all other code as it was. */
export interface LocalEdit {
  /** What has become of each earlier section that is still there. */
  readonly successors: ReadonlyMap<Section, Section>;
  /** The sections whose text has changed, come or gone, in both versions. */
  readonly edited: readonly Section[];
  /** Suggestions may have a function more or less to call. */
  readonly changesFunctions: boolean;
}

function countAlike(before: readonly Section[], now: readonly Section[]): number {
  const unlike = before.findIndex(({ outline }, index) => outline !== now[index]?.outline);
  return unlike < 0 ? before.length : unlike;
}

function isMentionedOutside(file: ts.SourceFile, program: ts.Program, name: string): boolean {
  const word = new RegExp(`(?<!\\w)${name.replaceAll('$', '\\$')}(?!\\w)`);
  const mayImport = (other: ts.SourceFile): boolean =>
    other !== file && !program.isSourceFileFromExternalLibrary(other) && !program.isSourceFileDefaultLibrary(other);
  return program.getSourceFiles().some((other) => mayImport(other) && word.test(other.text));
}

/** Compares two versions of a file. Undefined when the change may reach further than the functions that it lies in. */
export function localEditBetween(
  before: readonly Section[],
  now: readonly Section[],
  program: ts.Program,
  file: ts.SourceFile,
): LocalEdit | undefined {
  const head = countAlike(before, now);
  const tail = countAlike(before.slice(head).reverse(), now.slice(head).reverse());
  const [gone, come] = [before.slice(head, before.length - tail), now.slice(head, now.length - tail)];
  const stayed = now.toSpliced(head, come.length);
  const successors = new Map(before.toSpliced(head, gone.length).map((old, index) => [old, stayed[index] ?? old]));

  const isUsed = (name: string, isExported: boolean): boolean => {
    const mention: Mention = `name ${name}`;
    const isHere = [...successors.keys(), ...stayed].some(({ mentions }) => mentions.has(mention));
    return isHere || (isExported && isMentionedOutside(file, program, name));
  };
  const moved = [...gone, ...come];
  if (moved.some(({ declared }) => !declared || declared.names.some((name) => isUsed(name, declared.isExported))))
    return undefined;

  const edited = [...moved, ...[...successors].filter(([old, { text }]) => old.text !== text).flat()];
  // An assignment, wherever it is, decides whether a variable stays narrowed inside functions.
  const variables = stayed.flatMap((section) => section.variables);
  if (edited.some(({ mentions }) => variables.some((variable) => mentions.has(variable)))) return undefined;
  return { successors, edited, changesFunctions: moved.some(({ declared }) => declared?.mayBeFunction) };
}
