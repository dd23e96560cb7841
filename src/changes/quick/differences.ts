import { cached } from '../../core/cached.js';
import { isGenerated } from '../../core/generated.js';
import { isTestPath } from '../../core/paths.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Base } from '../git/change.js';
import type { PossibleConversion } from './conversions.js';
import type { Definition } from './definitions.js';
import { type ParsedFile, parsedFileAt } from './parsed-file.js';

/** A directive, or a comment that may turn one of our rules on or off. */
const DIRECTIVE = /lost[-_]?f\w*[-_: ]|eslint-(?:dis|en)able\s*(?:--|\*\/|$)|-fields\b|@ts-check/im;
/** A comment that turns off every rule for one line, with its own line and the next. */
const DISABLED_LINE = /^.*eslint-disable(?:-next)?-line[ \t]*(?:(?:--|\*\/).*)?$(?=\r?\n(.*)|)/gm;
/** What is added to such a file is seen by code that does not import it. */
const AMBIENT = /\bdeclare\s+(?:global|module)\b/;
const PASSED_ON = /^export\s+(?:type\s+)?\*.*?['"](.+?)['"]/gm;

export interface ChangedDeclaration extends Pick<Definition, 'name' | 'isShared' | 'isLocal'> {
  readonly home: ParsedFile;
  /** Those of both versions. */
  readonly fields: ReadonlySet<string>;
  /** The fields whose type is all that differs. Undefined where the declaration differs as a whole. */
  readonly retyped?: ReadonlySet<string>;
}

/** A function that has stopped reading or copying a field. */
export interface ChangedHelper {
  readonly name: string;
  /** The other functions that fill an object which it no longer copies a field into. Undefined if it only read it. */
  readonly fillers: readonly string[] | undefined;
}

/** What a change alters that can bring a finding about, as far as the changed files alone show. */
export interface Differences {
  /** The files whose own conversions, directives or syntax differ. */
  readonly files: readonly string[];
  /** The tests whose conversions differ, and the files whose spreads do. */
  readonly strictOnly: readonly string[];
  readonly declarations: readonly ChangedDeclaration[];
  readonly helpers: readonly ChangedHelper[];
  /** The files that pass on one module in place of another, which may change what any imported name means. */
  readonly barrels: readonly string[];
}

interface Versions {
  readonly path: string;
  readonly before: ParsedFile | undefined;
  readonly after: ParsedFile | undefined;
}

function versionsOf({ snapshot, changed, oldPaths }: Base, now: Snapshot): Versions[] {
  const moved = new Set(oldPaths.values());
  return [...changed]
    .filter((path) => !moved.has(path) || now.fileExists(path))
    .map((path) => {
      const oldPath = oldPaths.get(path) ?? path;
      return {
        path,
        before: parsedFileAt(oldPath, snapshot.readFile(oldPath)),
        after: parsedFileAt(path, now.readFile(path)),
      };
    });
}

/** A conversion is as it was if its code is the same, and its function still reads all that it read. */
function hasOtherConversions(before: readonly PossibleConversion[], after: readonly PossibleConversion[]): boolean {
  const unclaimed = new Map<string, PossibleConversion[]>();
  for (const conversion of before) cached(unclaimed, conversion.code, () => []).push(conversion);
  return after.some(({ code, sides }) => {
    const old = unclaimed.get(code)?.shift();
    const keys = new Set(sides.flat());
    return !old || old.sides.flat().some((key) => !keys.has(key));
  });
}

function isMarkedGenerated(parsed: ParsedFile | undefined): boolean {
  const file = parsed?.source.syntax();
  return !!file && isGenerated(file);
}

function disabledLinesIn(text: string): string {
  return Array.from(text.matchAll(DISABLED_LINE), ([own, next = '']) => own.trim() + next.trim()).join();
}

function hasFaultsOrDirectives({ before, after }: Versions): boolean {
  if (!after) return false;
  const [old, text] = [before?.source.text ?? '', after.source.text];
  if (after.hasSyntaxError || DIRECTIVE.test(old) || DIRECTIVE.test(text)) return true;
  return old.includes('eslint-disable') && disabledLinesIn(old) !== disabledLinesIn(text);
}

function hasNewConversions(versions: Versions): boolean {
  const { before, after } = versions;
  if (!after?.conversions().length) return false;
  // Functions of one file may fill one object in turn.
  if (changedHelpers(versions).some(({ fillers }) => fillers)) return true;
  // In another folder, the same imports may lead elsewhere. A generated file was not checked at all.
  const isComparable =
    before?.source.path === after.source.path && (isMarkedGenerated(after) || !isMarkedGenerated(before));
  const known = isComparable ? before.conversions() : [];
  return hasOtherConversions(known, after.conversions());
}

function hasNewSpreads({ before, after }: Versions): boolean {
  return !!after?.spreads().length && hasOtherConversions(before?.spreads() ?? [], after.spreads());
}

type Placed = readonly [Definition, ParsedFile];

function textOf({ code, fields }: Definition): string {
  return JSON.stringify([code, [...fields].sort()]);
}

function changeFrom(old: Definition | undefined, [definition, home]: Placed): ChangedDeclaration {
  const { name, isShared, isLocal, code } = definition;
  const fields = new Set([...(old?.fields.keys() ?? []), ...definition.fields.keys()]);
  const differ = (trait: 'marks' | 'type'): string[] =>
    [...fields].filter((field) => old?.fields.get(field)?.[trait] !== definition.fields.get(field)?.[trait]);
  const isWhole = old?.code !== code || differ('marks').length > 0;
  return { name, isShared, isLocal, home, fields, retyped: isWhole ? undefined : new Set(differ('type')) };
}

/** Declarations go by name across the changed files, so that one that has only moved is the same. */
function changedDeclarations(versions: readonly Versions[]): ChangedDeclaration[] {
  const byKey = new Map<string, Record<'before' | 'after', Placed[]>>();
  for (const each of versions)
    for (const side of ['before', 'after'] as const) {
      const parsed = each[side];
      if (!parsed) continue;
      for (const definition of parsed.definitions())
        cached(byKey, definition.key, () => ({ before: [], after: [] }))[side].push([definition, parsed]);
    }
  const isSeenEverywhere = ({ source }: ParsedFile): boolean =>
    AMBIENT.test(source.text) || source.path.endsWith('.d.ts');
  return [...byKey.values()].flatMap(({ before, after }) => {
    const [olds, news] = [before, after].map((side) => new Set(side.map(([definition]) => textOf(definition))));
    const gone = before.filter(([definition]) => !news?.has(textOf(definition)));
    return after
      .filter(([definition]) => !olds?.has(textOf(definition)))
      .flatMap((placed) => {
        const { path } = placed[1].source;
        const isHere = ([, { source }]: Placed): boolean => source.path === path;
        // One that is added beside its namesake merges with it.
        const [old] = gone.find(isHere) ?? gone[0] ?? before.find(isHere) ?? [];
        // Only changed code can use a new declaration.
        return old || isSeenEverywhere(placed[1]) ? changeFrom(old, placed) : [];
      });
  });
}

function changedHelpers({ before, after }: Versions): ChangedHelper[] {
  return [...((after && before?.helpers()) ?? [])].flatMap(([name, { read, copied }]) => {
    const present = after?.helpers()?.get(name);
    if (!present) return [];
    const lapsed = [...copied].filter(([key]) => !present.copied.has(key));
    if (lapsed.length > 0) return { name, fillers: lapsed.flatMap(([, fillers]) => fillers) };
    return [...read].some((key) => !present.read.has(key)) ? { name, fillers: undefined } : [];
  });
}

function swapsModules({ before, after }: Versions): boolean {
  const [olds = [], news = []] = [before, after].map((each) =>
    Array.from(each?.source.text.matchAll(PASSED_ON) ?? [], ([, module]) => module),
  );
  return olds.some((module) => !news.includes(module)) && news.some((module) => !olds.includes(module));
}

export function differencesSince(base: Base, now: Snapshot): Differences {
  const versions = versionsOf(base, now);
  const always = versions.filter(hasFaultsOrDirectives).map(({ path }) => path);
  const converting = versions.filter(hasNewConversions).map(({ path }) => path);
  return {
    files: [...always, ...converting.filter((path) => !isTestPath(path))],
    strictOnly: [...converting.filter(isTestPath), ...versions.filter(hasNewSpreads).map(({ path }) => path)],
    declarations: changedDeclarations(versions),
    barrels: versions.filter(swapsModules).map(({ path }) => path),
    helpers: versions.filter(({ path }) => !isTestPath(path)).flatMap(changedHelpers),
  };
}
