import { CONVENTIONS } from '../../../core/conventions.js';
import { directivesOf } from '../../../core/directives/directives.js';
import { matchesGlob } from '../../../core/settings/globs.js';
import { encloses, spanOf } from '../../../core/span.js';
import type ts from '../../../core/typescript.cjs';
import { isLookedAfter, isStoreInput } from '../../pair/field-roles.js';
import { filterKeysOf } from '../../pair/filter-keys.js';
import type { PlacedTarget } from '../../pair/pairing.js';
import { nodeOf } from '../../pair/source-type.js';
import type { Field } from '../../shapes/field.js';
import { loosely, type NameIndex } from '../../shapes/namesakes.js';
import { namesOf } from '../../shapes/type-names.js';
import type { Contribution } from '../../writes/feeds.js';

/** Gives a test for the fields that a directive around a node names, whatever the path before them. */
function excuseTestFor(node: ts.Node): (name: string) => boolean {
  const span = spanOf(node);
  const names = directivesOf(node.getSourceFile())
    .filter(({ reaches: [reach], comment }) => (reach && encloses(reach, span)) || encloses(span, comment))
    .flatMap(({ fields }) => fields.map(({ text }) => text.replace(/.*\./, '')));
  return (name) => names.some((excused) => matchesGlob(excused, name));
}

/** The share of the possible copies that are made or excused. A field written from elsewhere counts neither way. */
export function carriedShare(
  { target, fill, type }: PlacedTarget,
  targetFields: NameIndex<Field>,
  sourceFields: NameIndex<Field>,
  contribution: Contribution,
): number {
  const ownKeys = [...fill.writes].filter(([, writes]) => writes.some(({ frame }) => !frame)).map(([key]) => key);
  const written = new Set(ownKeys.map(loosely));
  const read = new Set([...contribution.read].map(loosely));
  const isShared = ({ name }: Field): boolean => sourceFields.items.length === 0 || !!sourceFields.find(name);
  const possible = type.shape.kind === 'dictionary' ? sourceFields.items : targetFields.items.filter(isShared);
  const isExcused = excuseTestFor(nodeOf(target));
  const left = possible.filter(({ name }) => !read.has(loosely(name)) && !isExcused(name));
  const carried = possible.length - left.length;
  const isForStore = isStoreInput(target, namesOf(type.shape, undefined));
  const filterKeys = left.length > 0 ? filterKeysOf(target) : new Set<string>();
  // An update has no use for what picks its row, nor for what creation has set.
  const staysInRow = (name: string): boolean =>
    filterKeys.has(name) || (filterKeys.size > 0 && CONVENTIONS.creationField.test(name));
  const isMissing = (field: Field): boolean =>
    !written.has(loosely(field.name)) &&
    !staysInRow(loosely(field.name)) &&
    field.content !== 'absent' &&
    !isLookedAfter(field, isForStore);
  const missing = left.filter(isMissing).length;
  return missing === 0 ? 1 : carried / (carried + missing);
}
