import { isAssigned, keyOf, literalKeyOf, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { type Group, isDeclaration } from '../../syntax/group.js';
import type { List, ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { objectReadBy, sourceOfEntries, targetOf } from '../../syntax/types/of-lists.js';
import { type RoughType, UNKNOWN } from '../../syntax/types/rough-type.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import { isHandledLater, isInOtherPart, isReadInside, objectNameOf, type SpreadKind, spreadOf } from './carried.js';
import { entriesNaming } from './overlap.js';
import type { Subject } from './subject.js';
import { calleeTextAround, purposeOf, usesAround } from './surroundings.js';

/** What the code around a list of TypeScript or JavaScript shows. */
export interface ScriptClues {
  /** An entry reads the field, or the list inherits it. */
  readonly holdsField: boolean;
  /** The share of the siblings' entries that copy, only name, or (in a pattern) are passed on. */
  readonly copying: number;
  /** The type that the list has to fit, and the one that it reads. */
  readonly targetType: RoughType;
  readonly sourceType: RoughType;
  /** It is handed to a function or a component, or is a row of a table. */
  readonly position: 'argument' | 'row' | 'other';
  /** The name of the key, variable or call that it is given to. */
  readonly purpose: string;
  /** The code that names the call which takes it, and the objects that it reads. */
  readonly callee: string;
  readonly objects: ReadonlySet<string>;
  readonly isOtherVariant: boolean;
  /** Every value is `false` or `0`, which in a selection names what to leave out. */
  readonly isAllOff: boolean;
  /** Every entry copies from the same object. */
  readonly readsOneObject: boolean;
  readonly spread: SpreadKind;
  readonly isHandledLater: boolean;
  readonly isInOtherPart: boolean;
}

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
function hasOtherTag(entry: ListEntry, { siblings }: Subject): boolean {
  const { name, node } = entry;
  const [, ...declared] = TAG.exec(siblings.get(looseName(name))?.type ?? '') ?? [];
  const value = ts.isPropertyAssignment(node)
    ? unwrap(node.initializer)
    : ts.isPropertySignature(node)
      ? node.type
      : undefined;
  const [, ...written] = (declared.length > 0 && value ? TAG.exec(value.getText()) : undefined) ?? [];
  return declared.some((tag, kind) => tag && written[kind] && written[kind] !== tag);
}

function isOff({ node }: ListEntry): boolean {
  const value = ts.isPropertyAssignment(node) ? node.initializer : undefined;
  return !!value && (value.kind === ts.SyntaxKind.FalseKeyword || literalKeyOf(value) === '0');
}

function positionOf({ node, form }: List): ScriptClues['position'] {
  if (ts.isSourceFile(node)) return 'other';
  const { parent } = outermostWrapperOf(node);
  if (form === 'props' || (form !== 'schema' && ts.isObjectLiteralExpression(node) && ts.isCallOrNewExpression(parent)))
    return 'argument';
  return ts.isArrayLiteralExpression(parent) ? 'row' : 'other';
}

export function scriptCluesOf(list: List, subject: Subject, types: RoughTypes): ScriptClues {
  const entries = entriesNaming(list.entries, subject.spellings);
  const objects = new Set(entries.flatMap((entry) => objectNameOf(entry) ?? []));
  const declared = isDeclaration(list) ? types.ofWhole(list) : undefined;
  return {
    holdsField: declared ? declared.fields.has(subject.name) : isReadInside(list, objects, subject.name),
    copying: entries.filter((entry) => isCopying(entry, list)).length / (entries.length || 1),
    targetType: declared ? UNKNOWN : targetOf(types, list),
    sourceType: declared ? UNKNOWN : sourceOfEntries(types, list, entries),
    position: positionOf(list),
    purpose: list.form === 'type' ? '' : purposeOf(list),
    callee: calleeTextAround(list),
    objects,
    isOtherVariant: entries.some((entry) => hasOtherTag(entry, subject)),
    isAllOff: entries.every(isOff),
    readsOneObject: objects.size === 1 && entries.every(objectReadBy),
    spread: spreadOf(list, objects, subject, types),
    isHandledLater: !declared && isHandledLater(list, subject.name),
    isInOtherPart: isInOtherPart(list, objects, subject.name),
  };
}

/** The same of a group in another language, which has no code around it. */
export function textCluesOf({ purpose = '', isOpen }: Group): ScriptClues {
  return {
    holdsField: false,
    copying: 1,
    targetType: UNKNOWN,
    sourceType: UNKNOWN,
    position: 'other',
    purpose,
    callee: '',
    objects: new Set(),
    isOtherVariant: false,
    isAllOff: false,
    readsOneObject: false,
    spread: isOpen ? 'other' : 'none',
    isHandledLater: false,
    isInOtherPart: false,
  };
}
