import { cached } from '../../core/cached.js';
import { isSourcePath } from '../../core/paths.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Versions } from '../../syntax/diff/versions.js';
import { recordOf } from '../../syntax/file-record.js';
import type { Base } from '../git/change.js';
import type { PossibleConversion } from './conversions.js';
import { type ParsedFile, parsedFileOf } from './parsed-file.js';

/** A directive, or a comment that may turn one of our rules on or off. */
const DIRECTIVE = /lost[-_]?f\w*[-_: ]|(?:es|ox)lint-(?:dis|en)able\s*(?:--|\*\/|$)|-fields\b|@ts-check/im;
/** A comment that turns off every rule for one line, with its own line and the next. */
const DISABLED_LINE = /^.*(?:es|ox)lint-disable(?:-next)?-line[ \t]*(?:(?:--|\*\/).*)?$(?=\r?\n(.*)|)/gm;

/** A function that has stopped reading or copying a field. */
export interface ChangedHelper {
  readonly name: string;
  /** The other functions that fill an object which it no longer copies a field into. Undefined if it only read it. */
  readonly fillers: readonly string[] | undefined;
}

/** Both versions of a changed source file. */
export interface FileVersions extends Versions<ParsedFile | undefined> {
  readonly path: string;
}

export function fileVersionsOf({ snapshot, changed, oldPaths }: Base, now: Snapshot): FileVersions[] {
  const moved = new Set(oldPaths.values());
  const read = (file: string, { readFile }: Snapshot): ParsedFile | undefined => {
    const text = readFile(file);
    return text === undefined ? undefined : parsedFileOf(recordOf(file, text));
  };
  return [...changed]
    .filter((file) => isSourcePath(file) && (!moved.has(file) || now.fileExists(file)))
    .map((file) => ({ path: file, before: read(oldPaths.get(file) ?? file, snapshot), after: read(file, now) }));
}

/** A conversion is as it was if its code is the same, and its function still reads all that it read. */
function hasOtherConversions(before: readonly PossibleConversion[], after: readonly PossibleConversion[]): boolean {
  const unclaimed = new Map<string, PossibleConversion[]>();
  for (const conversion of before) cached(unclaimed, conversion.text, () => []).push(conversion);
  return after.some(({ text, sides }) => {
    const old = unclaimed.get(text)?.shift();
    const keys = new Set(sides.flat());
    return !old || old.sides.flat().some((key) => !keys.has(key));
  });
}

function disabledLinesIn(text: string): string {
  return Array.from(text.matchAll(DISABLED_LINE), ([own, next = '']) => own.trim() + next.trim()).join();
}

export function hasFaultsOrDirectives({ before, after }: FileVersions): boolean {
  if (!after) return false;
  const [old, text] = [before?.source.text ?? '', after.source.text];
  if (after.hasSyntaxError || DIRECTIVE.test(old) || DIRECTIVE.test(text)) return true;
  return old.includes('lint-disable') && disabledLinesIn(old) !== disabledLinesIn(text);
}

export function hasNewConversions(versions: FileVersions): boolean {
  const { before, after } = versions;
  if (!after?.conversions().length) return false;
  // Functions of one file may fill one object in turn.
  if (changedHelpers(versions).some(({ fillers }) => fillers)) return true;
  // In another folder, the same imports may lead elsewhere. A generated file was not checked at all.
  const isComparable =
    before?.source.path === after.source.path && (after.source.isGenerated() || !before.source.isGenerated());
  const known = isComparable ? before.conversions() : [];
  return hasOtherConversions(known, after.conversions());
}

export function hasNewSpreads({ before, after }: FileVersions): boolean {
  return !!after?.spreads().length && hasOtherConversions(before?.spreads() ?? [], after.spreads());
}

export function changedHelpers({ before, after }: FileVersions): ChangedHelper[] {
  return [...((after && before?.helpers()) ?? [])].flatMap(([name, { read, copied }]) => {
    const present = after?.helpers()?.get(name);
    if (!present) return [];
    const lapsed = [...copied].filter(([key]) => !present.copied.has(key));
    if (lapsed.length > 0) return { name, fillers: lapsed.flatMap(([, fillers]) => fillers) };
    return [...read].some((key) => !present.read.has(key)) ? { name, fillers: undefined } : [];
  });
}
