import { cached } from '../../core/cached.js';
import { isGenerated } from '../../core/generated.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Base } from '../git/change.js';
import type { Sketch } from './conversions.js';
import type { TypeGiver } from './declarations.js';
import { type Summary, summaryAt } from './summary.js';

/** A directive, or a comment that may turn one of our rules on or off. */
const DIRECTIVE = /lost[-_]?f\w*[-_: ]|eslint-(?:dis|en)able(?:-next)?(?:-line)?\s*(?:--|\*\/|$)|-fields\b|@ts-check/im;
/** What is added to such a file is seen by code that does not import it. */
const AMBIENT = /\bdeclare\s+(?:global|module)\b/;

/** What a change alters that can bring a finding about, as far as the changed files alone show. */
export interface Differences {
  /** The files whose own conversions, directives or syntax differ. */
  readonly files: readonly string[];
  /** The declarations that differ, in both versions, with the file that has or had each. */
  readonly givers: readonly (readonly [TypeGiver, Summary])[];
  /** The functions that have stopped copying a field, and those that they call. */
  readonly helpers: readonly string[];
  readonly callees: readonly string[];
}

interface Versions {
  readonly path: string;
  readonly before: Summary | undefined;
  readonly after: Summary | undefined;
}

function versionsOf({ snapshot, changed, oldPaths }: Base, now: Snapshot): Versions[] {
  const moved = new Set(oldPaths.values());
  return [...changed]
    .filter((path) => !moved.has(path) || now.fileExists(path))
    .map((path) => {
      const oldPath = oldPaths.get(path) ?? path;
      return {
        path,
        before: summaryAt(oldPath, snapshot.readFile(oldPath)),
        after: summaryAt(path, now.readFile(path)),
      };
    });
}

/** A conversion is as it was if its code is the same, and its function still reads all that it read. */
function hasOtherConversions(before: readonly Sketch[], after: readonly Sketch[]): boolean {
  const unclaimed = new Map<string, Sketch[]>();
  for (const sketch of before) cached(unclaimed, sketch.code, () => []).push(sketch);
  return after.some(({ code, keys }) => {
    const old = unclaimed.get(code)?.shift();
    return !old || [...old.keys].some((key) => !keys.has(key));
  });
}

function isMarkedGenerated(summary: Summary | undefined): boolean {
  const file = summary?.source.syntax();
  return !!file && isGenerated(file);
}

function needsAnalysis({ before, after }: Versions): boolean {
  if (!after) return false;
  if (after.hasSyntaxError || [before, after].some((each) => DIRECTIVE.test(each?.source.text ?? ''))) return true;
  // The conversions of a generated file are all old to nobody once it is no longer marked.
  const known = isMarkedGenerated(before) && !isMarkedGenerated(after) ? [] : (before?.sketches() ?? []);
  return after.sketches().length > 0 && hasOtherConversions(known, after.sketches());
}

/** Declarations go by name across the changed files, so that one that has only moved is the same. */
function changedGivers(versions: readonly Versions[]): Differences['givers'] {
  const byKey = new Map<string, Record<'before' | 'after', [TypeGiver, Summary][]>>();
  for (const each of versions)
    for (const side of ['before', 'after'] as const) {
      const summary = each[side];
      if (!summary) continue;
      for (const giver of summary.givers())
        cached(byKey, giver.key, () => ({ before: [], after: [] }))[side].push([giver, summary]);
    }
  const isSeenEverywhere = ({ source }: Summary): boolean => AMBIENT.test(source.text) || source.path.endsWith('.d.ts');
  return [...byKey.values()].flatMap(({ before, after }) => {
    // Only changed code can use a new declaration, and nothing can use a removed one.
    if (before.length === 0) return after.filter(([, summary]) => isSeenEverywhere(summary));
    const [olds, news] = [before, after].map((side) => new Set(side.map(([{ code }]) => code)));
    const added = after.filter(([{ code }]) => !olds?.has(code));
    return added.length === 0 ? [] : [...added, ...before.filter(([{ code }]) => !news?.has(code))];
  });
}

export function differencesSince(base: Base, now: Snapshot): Differences {
  const versions = versionsOf(base, now);
  const lapsed = versions.flatMap(({ before, after }) =>
    [...((after && before?.helpers()) ?? [])].filter(([name, { copied }]) => {
      const present = after?.helpers()?.get(name);
      return present && [...copied].some((key) => !present.copied.has(key));
    }),
  );
  return {
    files: versions.filter(needsAnalysis).map(({ path }) => path),
    givers: changedGivers(versions),
    helpers: lapsed.map(([name]) => name),
    callees: lapsed.flatMap(([, { callees }]) => [...callees]),
  };
}
