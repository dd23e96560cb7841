import { once } from '../../../core/cached.js';
import { CONVENTIONS } from '../../../core/conventions.js';
import { looseName } from '../../../syntax/names.js';
import type { Tracer } from '../../calls/tracer.js';
import { isElementAttribute } from '../../shapes/element-attributes.js';
import type { Field } from '../../shapes/field.js';
import type { NameIndex } from '../../shapes/namesakes.js';
import { isGeneratedColumn, isNestedWrite } from '../../stores/columns.js';
import { rowKeysOf } from '../../stores/row-keys.js';
import { isStoreInput } from '../../stores/store-calls.js';
import type { Contribution } from '../../writes/feeds.js';
import type { PlacedTarget } from '../pairing.js';
import { nodeOf } from '../source-type.js';
import { directivesAround, isNamedByDirective } from './directives-around.js';

/** The share of the possible copies that are made or excused. A field written from elsewhere counts neither way. */
export function carriedShare(
  tracer: Tracer,
  { target, fill, type }: PlacedTarget,
  targetFields: NameIndex<Field>,
  sourceFields: NameIndex<Field>,
  contribution: Contribution,
): number {
  const ownKeys = [...fill.writes].filter(([, writes]) => writes.some(({ frame }) => !frame)).map(([key]) => key);
  const written = new Set(ownKeys.map(looseName));
  const read = new Set([...contribution.read].map(looseName));
  const isShared = ({ name }: Field): boolean => sourceFields.items.length === 0 || !!sourceFields.find(name);
  const possible = type.shape.kind === 'dictionary' ? sourceFields.items : targetFields.items.filter(isShared);
  const directives = directivesAround(nodeOf(target));
  const left = possible.filter(({ name }) => !read.has(looseName(name)) && !isNamedByDirective(directives, name));
  const carried = possible.length - left.length;
  const isForStore = once(() => isStoreInput(tracer, target, type.shape));
  const rowKeys = left.length > 0 ? rowKeysOf(tracer, target) : new Set<string>();
  // An update has no use for what picks its row, nor for what creation has set.
  const staysInRow = (name: string): boolean =>
    rowKeys.has(name) || (rowKeys.size > 0 && CONVENTIONS.creationField.test(name));
  const isMissing = (field: Field): boolean =>
    !written.has(looseName(field.name)) &&
    !staysInRow(looseName(field.name)) &&
    field.content !== 'absent' &&
    // That a store or an element looks after a field says nothing about the code that leaves it out.
    !isElementAttribute(field) &&
    !isGeneratedColumn(field, isForStore) &&
    !isNestedWrite(field);
  const missing = left.filter(isMissing).length;
  return missing === 0 ? 1 : carried / (carried + missing);
}
