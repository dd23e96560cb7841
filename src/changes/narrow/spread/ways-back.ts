import { cached } from '../../../core/cached.js';
import { wordsIn } from '../../../conversions/calls/project.js';
import type { Tracer } from '../../../conversions/calls/tracer.js';
import { isParsed } from '../../../conversions/discover/evidence.js';
import { filledObjectsOf } from '../../../conversions/pair/candidates.js';
import { isWrittenOut, type Leg, legsTo, sidesOf } from '../../../conversions/pair/evidence/round-trips.js';
import { nodeOf } from '../../../conversions/pair/source-type.js';
import { namesOf } from '../../../conversions/shapes/type-names.js';
import type ts from '../../../core/typescript.cjs';
import { canonical } from '../../../core/paths.js';
import { ReachesTooFar } from '../budget.js';
import { identityOf } from '../edits/edits.js';
import { type Section, sectionAround } from '../edits/sections.js';
import type { Versions } from '../edits/versions.js';
import { placeOf } from './claims.js';
import type { Influence } from './influence.js';

/** Some sections of one version of a project. */
export interface Side {
  readonly influence: Influence;
  readonly sections: ReadonlySet<Section>;
}

const fileOf = ({ target }: Leg): ts.SourceFile => nodeOf(target).getSourceFile();

function fieldsOf(tracer: Tracer, leg: Leg): ts.Node[] {
  const { fields } = sidesOf(tracer, leg).typed;
  return leg.links.flatMap(({ field }) => fields.find(field)?.declaration ?? []);
}

/** All that another conversion can tell of a leg's types. */
function typesOf(tracer: Tracer, leg: Leg): unknown {
  const { typed, keyed } = sidesOf(tracer, leg);
  return [
    keyed.kind,
    keyed.fields.items.map(({ declaration }) => declaration && placeOf(declaration)),
    fieldsOf(tracer, leg).map(placeOf),
    namesOf(typed, undefined),
  ];
}

/** The legs of some sections, each under a text that is the same in every version in which the leg is. */
function legsOf({ influence, sections }: Side): Map<string, Leg[]> {
  const { tracer, altered, budget } = influence;
  const byText = new Map<string, Leg[]>();
  for (const file of new Set([...sections].map(({ node }) => node.getSourceFile()))) {
    for (const target of filledObjectsOf(tracer, file)) {
      const section = sectionAround(nodeOf(target));
      if (!section || !sections.has(section)) continue;
      budget.spend();
      for (const leg of legsTo(tracer, target)) {
        const text = JSON.stringify([
          [
            canonical(file.fileName),
            identityOf(section),
            leg.direction,
            isParsed(leg.place),
            isWrittenOut(tracer, target),
          ],
          leg.links.map(({ field, key, isPlain, isSole }) => [field, key, isPlain, isSole]),
          altered.has(section) && typesOf(tracer, leg),
        ]);
        cached(byText, text, () => []).push(leg);
      }
    }
  }
  return byText;
}

/** A leg with keys on one side is sought from any file. Its own file also seeks one with a row's type, or a kindred one. */
function spread({ tracer, references, types }: Influence, leg: Leg): void {
  const fields = fieldsOf(tracer, leg);
  if (fields.length < 2) return;
  if (sidesOf(tracer, leg).keyed.kind === 'dictionary' || isParsed(leg.place)) {
    // The types of packages are not followed.
    if (fields.filter((field) => !references.isOwn(field)).length >= 2) throw new ReachesTooFar();
    for (const field of fields) if (references.isOwn(field)) types.alterField(field);
  }
  const isAkin = ({ links }: Leg): boolean => links.some(({ key }) => leg.links.some((link) => link.key === key));
  for (const target of filledObjectsOf(tracer, fileOf(leg))) {
    const section = sectionAround(nodeOf(target));
    if (section && legsTo(tracer, target).some(isAkin)) types.include(section);
  }
}

/** Spreads each leg that only one version has to the conversions that it may be the way back for. */
export function spreadWaysBack(sides: readonly Side[]): void {
  const all = sides.map((side) => ({ ...side, legs: legsOf(side) }));
  for (const { influence, legs } of all) {
    const isShared = (text: string): boolean => all.some((other) => other.legs !== legs && other.legs.has(text));
    for (const [text, alike] of legs) for (const leg of isShared(text) ? [] : alike) spread(influence, leg);
  }
}

/** A way back is sought in the files that name its type, so a file that starts or stops doing so shows or hides one. */
export function spreadNamings(influence: Influence, { before, after }: Versions): void {
  if (!before || !after) return;
  const { tracer, references } = influence;
  const [olds, news] = [wordsIn(before), wordsIn(after)];
  const words = [...olds, ...news].filter((word) => olds.has(word) !== news.has(word));
  const declaration = new RegExp(`\\b(?:interface|class|type)\\s+(?:${words.join('|').replaceAll('$', '\\$')})\\b`);
  if (words.length === 0 || !references.files.some(({ text }) => declaration.test(text))) return;
  for (const leg of filledObjectsOf(tracer, after).flatMap((target) => legsTo(tracer, target)))
    if (namesOf(sidesOf(tracer, leg).typed, undefined).some((name) => words.includes(name))) spread(influence, leg);
}
