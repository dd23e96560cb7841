import type { DeclaredField, Entry } from '../../syntax/group.js';
import type { Versions } from '../../syntax/diff/versions.js';
import { CASINGS } from '../neighbour/casing.js';

type Spelling = (field: DeclaredField) => string;

const DECLARED: Spelling = ({ name }) => name;
/** The name of a field's column, or a member's value. */
const STORED: Spelling = ({ name, origin = name }) => origin;
const SPELLINGS: readonly Spelling[] = [
  DECLARED,
  STORED,
  ...Object.values(CASINGS).map(
    (casing): Spelling =>
      (field) =>
        casing(field.name),
  ),
];

/** An entry beside the stale one, and the field that it names. */
export type SpeltField = readonly [entry: Entry, field: DeclaredField];

function fits(spelling: Spelling, [{ name, origin }, field]: SpeltField): boolean {
  return [name, origin].includes(spelling(field));
}

/**
 * The new name, spelt as `text` spells the old one. A name of one word fits several spellings, and the other entries
 * decide. Where they do not, `usual` does: code has the declared name, and SQL the stored one.
 */
export function respelt(
  text: string,
  { before, after }: Versions<DeclaredField>,
  neighbours: readonly SpeltField[],
  usual: 'declared' | 'stored' | undefined,
): string | undefined {
  let fitting = SPELLINGS.filter((spelling) => spelling(before) === text);
  for (const neighbour of neighbours) {
    const shared = fitting.filter((spelling) => fits(spelling, neighbour));
    if (shared.length > 0) fitting = shared;
  }
  const names = new Set(fitting.map((spelling) => spelling(after)));
  if (names.size === 1) return [...names][0];
  // A list of strings may name fields or columns, and only a mapped neighbour would show which.
  const isMapped = STORED(after) !== after.name && fitting.includes(STORED);
  if (usual === 'declared') return fitting.includes(DECLARED) && !isMapped ? after.name : undefined;
  return fitting.includes(STORED) && (usual === 'stored' || isMapped) ? STORED(after) : undefined;
}
