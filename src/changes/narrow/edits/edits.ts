import { cached } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';
import { outlineOf, textOf, typeNamesOf } from './outlines.js';
import { type Section, sectionsOf } from './sections.js';

/**
 * What other code can tell of an edit: only what the `code` does, or that it has another `type`, or that a name may
 * now lead to another declaration, by another `route`.
 */
export type Effect = 'code' | 'type' | 'route';

/** The sections of one identity that differ between two versions of a file. Either side may be empty. */
export interface Edit {
  readonly before: readonly Section[];
  readonly after: readonly Section[];
  readonly effect: Effect;
}

/** What a section is known by in every version of its file. A statement without a name has only its text. */
export function identityOf(section: Section): string {
  const { names, owner, node, key } = section;
  return names.length > 0 || owner || ts.isSourceFile(node) ? key : textOf(section);
}

const byFile = new WeakMap<ts.SourceFile, ReadonlyMap<string, readonly Section[]>>();

export function sectionsByIdentity(file: ts.SourceFile | undefined): ReadonlyMap<string, readonly Section[]> {
  if (!file) return new Map();
  return cached(byFile, file, () => {
    const groups = new Map<string, Section[]>();
    for (const section of sectionsOf(file).values()) cached(groups, identityOf(section), () => []).push(section);
    return groups;
  });
}

function differ(before: readonly Section[], after: readonly Section[], view: (section: Section) => string): boolean {
  return before.length !== after.length || before.map(view).join('\0') !== after.map(view).join('\0');
}

/** The order of statements decides what a variable holds, so those that have changed places count as edited. */
function movedAmong(before: ReadonlyMap<string, unknown>, after: ReadonlyMap<string, readonly Section[]>): Set<string> {
  const runs = (identity: string): boolean =>
    before.has(identity) && !!after.get(identity)?.some(({ node }) => ts.isStatement(node) && !isHoisted(node));
  const earlier = [...before.keys()].filter(runs);
  return new Set([...after.keys()].filter(runs).filter((identity, index) => identity !== earlier[index]));
}

function isHoisted(node: ts.Node): boolean {
  return ts.isFunctionDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function effectOf(before: readonly Section[], after: readonly Section[]): Effect {
  if (!differ(before, after, outlineOf)) return 'code';
  const [olds, news] = [typeNamesOf(before), typeNamesOf(after)];
  const isRerouted =
    before.length !== after.length || [...olds].some(([part, names]) => (news.get(part) ?? names) !== names);
  return isRerouted ? 'route' : 'type';
}

export function editsBetween(oldFile: ts.SourceFile | undefined, file: ts.SourceFile | undefined): Edit[] {
  const [olds, news] = [sectionsByIdentity(oldFile), sectionsByIdentity(file)];
  const moved = movedAmong(olds, news);
  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((identity) => {
    const [before = [], after = []] = [olds.get(identity), news.get(identity)];
    const isEdited = moved.has(identity) || differ(before, after, textOf);
    return isEdited ? { before, after, effect: effectOf(before, after) } : [];
  });
}
