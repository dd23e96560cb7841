import { type Declaration, type Group, isDeclaration } from '../syntax/group.js';
import { basesOf } from '../syntax/languages/typescript/declarations/bases.js';
import { looseName } from '../syntax/names.js';
import { UNKNOWN } from '../syntax/types/rough-type.js';
import { directiveExcuse } from './directives.js';
import { fileExclusion, type Match, type Matcher } from './matching/matcher.js';
import { followerIn } from './matching/relations.js';
import type { ChainLink, Subject } from './matching/subject.js';
import { isBetter } from './matching/verdict.js';

/** How many types may lie between a field and a place, and from how many types in all the search goes on. */
const MAX_DEPTH = 3;
const MAX_LINKS = 12;
const MAX_HEIRS = 40;

interface Step {
  readonly subject: Subject;
  readonly matches: readonly Match[];
}

function depthOf({ link }: Subject): number {
  return link ? depthOf(link.from) + Number(link.points !== undefined) : 0;
}

/** The types that inherit the field. Only a file that has the base's name beside such a word is parsed. */
function heirsOf(subject: Subject, { project, types }: Matcher): ChainLink[] {
  const { declaration, name, field } = subject;
  if (!/^[\w$]+$/.test(declaration.name)) return [];
  const base = declaration.name.replaceAll('$', '\\$');
  const inherits = new RegExp(
    String.raw`(?:extends [^{;]{0,200}|[&(]\s*(?:\w+<)?|\.\.\.)\b${base}\b|\b${base}\b[^\n{;]{0,80}(?:\s&|\.extend)`,
  );
  const isHeir = (other: Declaration): boolean => {
    const type = other !== declaration && basesOf(other).length > 0 ? types.ofDeclaration(other) : UNKNOWN;
    return type.declarations.includes(declaration) && (!field.declared || type.fields.has(name));
  };
  return project
    .mentioning(looseName(base))
    .filter((source) => fileExclusion(source) === undefined && inherits.test(source.text))
    .flatMap((source) =>
      source
        .declarations()
        .filter(isHeir)
        .map((heir) => ({ declaration: heir, source, from: subject, points: undefined })),
    );
}

/** The types and schemas that lack the field, unless a comment says that it stops there. */
function lackingTypesIn({ subject, matches }: Step): ChainLink[] {
  return matches.flatMap(({ group, source, clues, verdict }) => {
    const goesOn =
      isDeclaration(group) &&
      verdict.isMatch &&
      !clues.hasField &&
      directiveExcuse(group, source, subject.field) === undefined;
    return goesOn ? { declaration: group, source, from: subject, points: verdict.points } : [];
  });
}

/** Searches from the field's declaration, then from each type that inherits the field or lacks it, the surest first. */
function stepsFrom(root: Subject, matcher: Matcher): Step[] {
  const steps: Step[] = [];
  const waiting: ChainLink[] = [];
  const search = (subject: Subject): void => {
    const step = { subject, matches: matcher.candidatesFor(subject) };
    steps.push(step);
    for (const link of lackingTypesIn(step)) {
      if (root.followers.has(link.declaration)) continue;
      root.followers.set(link.declaration, link);
      if (depthOf(subject) < MAX_DEPTH) waiting.push(link);
    }
  };
  search(root);
  if (root.field.like !== undefined) return steps;
  for (const heir of heirsOf(root, matcher).slice(0, MAX_HEIRS)) search(matcher.subjectOf(root.field, heir));
  for (let count = 0; count < MAX_LINKS; count++) {
    const link = waiting.sort((a, b) => (a.points ?? 0) - (b.points ?? 0)).pop();
    if (link) search(matcher.subjectOf(root.field, link));
  }
  return steps;
}

/** The type that has to gain the field before this place can. */
function viaOf({ group, clues }: Match, subject: Subject, direct: Match | undefined): Group | undefined {
  const own = isDeclaration(group) ? subject.followers.get(group) : undefined;
  const reached = own ? own.from : direct?.verdict.isMatch ? undefined : subject;
  const typed = followerIn(clues.targetType, subject) ?? followerIn(clues.sourceType, subject);
  return typed ?? (reached?.link?.points === undefined ? undefined : reached.declaration);
}

function mayDependOnChain({ group, clues }: Match, subject: Subject): boolean {
  if (subject.followers.size === 0 || isDeclaration(group)) return false;
  return clues.rivalCount > 0 || [clues.sourceType, clues.targetType].some((type) => followerIn(type, subject));
}

/** Every group that the field's declaration or a later type of its chain matches, each with its best match. */
export function matchesAlongChain(root: Subject, matcher: Matcher): Match[] {
  const steps = stepsFrom(root, matcher);
  const [direct, best] = [new Map<Group, Match>(), new Map<Group, Match>()];
  for (const { subject, matches } of steps)
    for (const first of matches) {
      const { group, source } = first;
      // A list is judged again once it is known which of the types around it are to gain the field.
      const match = mayDependOnChain(first, subject) ? matcher.compare(group, source, subject) : first;
      if (subject === root) direct.set(group, match);
      const other = best.get(group);
      if (!other || isBetter(match, other))
        best.set(group, { ...match, via: viaOf(match, subject, direct.get(group)) });
    }
  const matches = [...best.values()];
  return [...matches, ...(root.field.like === undefined ? matcher.mentionsFor(root, matches) : [])];
}
