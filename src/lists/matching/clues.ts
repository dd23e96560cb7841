import path from 'node:path';
import { CONVENTIONS } from '../../core/conventions.js';
import { isAssigned, keyOf, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Form } from '../../syntax/group.js';
import { holderOf } from '../../syntax/holder.js';
import { valueTypeOf } from '../../syntax/languages/typescript/declarations/value-type.js';
import type { List, ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import { looseName, stemsOf } from '../../syntax/names.js';
import { objectReadBy, sourceOfEntries, targetOf } from '../../syntax/types/of-lists.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import { isHandledLater, isReadInside, objectNameOf, type SpreadKind, spreadOf } from './carried.js';
import { entriesNaming, type Overlap } from './overlap.js';
import { type Relation, relationOf } from './relations.js';
import type { Subject } from './subject.js';
import { calleeTextAround, purposeOf, usesAround } from './surroundings.js';

/** What can be seen of a list and a field. It holds no opinion. */
export interface Clues extends Overlap {
  readonly form: Form;
  readonly hasField: boolean;
  readonly isRequested: boolean;
  readonly isOptional: boolean;
  /** The field's type is a string, a number or a boolean; or it is `inferred` from a first value. */
  readonly valueKind: 'scalar' | 'inferred' | 'other';
  /** The share of the list's entries that name siblings. */
  readonly purity: number;
  /** The share of those that copy, only name, or (in a pattern) are passed on. */
  readonly copying: number;
  /** The type that the list has to fit, and the one that it reads. */
  readonly target: Relation;
  readonly source: Relation;
  /** It is handed to a function or a component, or is a row of a table. */
  readonly position: 'argument' | 'row' | 'other';
  /** The name of the key, variable or call that it is given to. */
  readonly purpose: string;
  readonly fileNamesDeclaration: boolean;
  /** A word of the declaration's name is in that of its file, its function, the call that takes it or what it reads. */
  readonly sharesStem: boolean;
  readonly isOtherVariant: boolean;
  readonly isInTestDouble: boolean;
  /** Every entry copies from the same object. */
  readonly readsOneObject: boolean;
  readonly spread: SpreadKind;
  readonly isHandledLater: boolean;
}

const SCALAR = /^(?:string|number|boolean)(?: \| null)?$/;
/** A tag's type or value: `'sent'`, `Kind.Sent`, `z.literal('sent')`. */
const TAG = /^(?:\w+\.literal\()?(?:['"]([^'"]*)['"]|([A-Z]\w*\.[A-Z]\w*))\)?$/;

function isPassedOn(use: ts.Node): boolean {
  const { parent } = outermostWrapperOf(use);
  if (ts.isBinaryExpression(parent))
    return isAssigned(parent.left) || /^(?:\?\?|\|\|)$/.test(parent.operatorToken.getText());
  if (ts.isJsxExpression(parent)) return ts.isJsxAttribute(parent.parent);
  return ts.isObjectLiteralElement(parent) || ts.isCallOrNewExpression(parent);
}

function isCopying({ node, role }: ListEntry, list: List): boolean {
  if (!ts.isBindingElement(node)) return role !== 'sets';
  return usesAround(list, looseName(keyOf(node.name) ?? '')).some(isPassedOn);
}

/** A string and a member of an enum may be the same tag, so only two of one kind are compared. */
function hasOtherTag({ name, node }: ListEntry, { siblings }: Subject): boolean {
  if (!ts.isPropertyAssignment(node)) return false;
  const [, ...declared] = TAG.exec(siblings.get(looseName(name))?.type ?? '') ?? [];
  const [, ...written] = (declared.length > 0 ? TAG.exec(unwrap(node.initializer).getText()) : undefined) ?? [];
  return declared.some((tag, kind) => tag && written[kind] && written[kind] !== tag);
}

function positionOf({ node, form }: List): Clues['position'] {
  const { parent } = outermostWrapperOf(node);
  if (form === 'props' || (form !== 'schema' && ts.isObjectLiteralExpression(node) && ts.isCallOrNewExpression(parent)))
    return 'argument';
  return ts.isArrayLiteralExpression(parent) ? 'row' : 'other';
}

function valueKindOf({ field: { declared } }: Subject): Clues['valueKind'] {
  const type = declared && valueTypeOf(declared);
  if (declared && type === undefined) return 'inferred';
  return SCALAR.test(type ?? 'string') ? 'scalar' : 'other';
}

function sharesStem(list: List, objects: ReadonlySet<string>, source: FileRecord, { field }: Subject): boolean {
  const { name = '', className = '' } = holderOf(list);
  const words = [name, className, purposeOf(list), calleeTextAround(list), path.basename(source.path), ...objects];
  const stems = new Set(words.flatMap((word) => stemsOf(word)));
  return stemsOf(field.declaration.name).some((stem) => stems.has(stem));
}

export function cluesOf(list: List, source: FileRecord, subject: Subject, overlap: Overlap, shapes: RoughTypes): Clues {
  const { declaration, declared } = subject.field;
  const entries = entriesNaming(list, subject.siblings);
  const objects = new Set(entries.flatMap((entry) => objectNameOf(entry) ?? []));
  const isNamed = entriesNaming(list, new Set([subject.name])).length > 0;
  const hasField = isNamed || isReadInside(list, objects, subject.name);
  const [owner = ''] = declaration.name.split('.');
  return {
    ...overlap,
    form: list.form,
    hasField,
    isRequested: subject.field.isRequested ?? false,
    isOptional: declared?.isOptional ?? false,
    valueKind: valueKindOf(subject),
    purity: (entries.length + Number(isNamed)) / list.entries.length,
    copying: entries.filter((entry) => isCopying(entry, list)).length / (entries.length || 1),
    target: relationOf(targetOf(shapes, list), subject),
    source: relationOf(sourceOfEntries(shapes, list, entries), subject),
    position: positionOf(list),
    purpose: purposeOf(list),
    fileNamesDeclaration: source.words().has(looseName(owner)),
    sharesStem: sharesStem(list, objects, source, subject),
    isOtherVariant: entries.some((entry) => hasOtherTag(entry, subject)),
    isInTestDouble: CONVENTIONS.testDoubleClass.test(holderOf(list).className ?? ''),
    readsOneObject: objects.size === 1 && entries.every(objectReadBy),
    spread: spreadOf(list, objects, subject, shapes),
    isHandledLater: isHandledLater(list, subject.name),
  };
}
