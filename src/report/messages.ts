import type { Mismatch, UnsetMismatch, UnusedMismatch } from '../conversions/judge/mismatch.js';
import type { Source, TargetObject } from '../conversions/map/conversion.js';
import { BorrowedField } from '../conversions/shapes/borrowed-field.js';
import ts from '../core/typescript.cjs';
import { citationOf } from './citation.js';

/** Each message starts with the field, because editors cut messages short. */
export const MESSAGES = {
  lost: '`{{field}}` is lost: {{bothTypes}} both have it, but {{conversion}} does not carry it over.{{evidence}}',
  lostUntyped: '`{{field}}` is lost: {{typedSide}} has it, but {{conversion}} does not carry it over.{{evidence}}',
  placeholder:
    '`{{field}}` is lost: {{bothTypes}} both have it, but {{conversion}} writes an empty value in its place.',
  unused: '`{{field}}` is unused: {{sourceType}} has it, but {{conversion}} {{omission}}.',
  unset: '`{{field}}` is unset: {{targetType}} has it, but {{conversion}} {{omission}}.',
  renamedTo:
    '`{{field}}` is unused: {{sourceType}} has it, but {{conversion}} {{omission}}. It may have been renamed to `{{renamed}}`.',
  renamedFrom:
    '`{{field}}` is unset: {{targetType}} has it, but {{conversion}} {{omission}}. It may be a rename of `{{renamed}}`.',
  crossed: '`{{field}}` is crossed: it is filled from `{{used}}`, although {{sourceType}} has `{{namesake}}`.',
  leaked: '`{{field}}` leaks: `{{spread}}` copies it, but {{targetType}} does not declare it.',
} as const;

export type MessageId = keyof typeof MESSAGES;

export interface MismatchWording {
  readonly messageId: MessageId;
  readonly data: Readonly<Record<string, string>>;
}

function quoted(name: string | undefined, fallback: string): string {
  return name === undefined ? fallback : `\`${name}\``;
}

function bothTypesOf(sourceType: string, targetType: string, source: Source | undefined, object: TargetObject): string {
  if (sourceType !== targetType) return `${sourceType} and ${targetType}`;
  // Many components call their props `Props`.
  const isOtherComponent = !source?.isTargetType && ts.isJsxAttributes(object.site.node);
  return isOtherComponent ? `${sourceType} and ${object.description}` : `the original and the new ${targetType}`;
}

/** "Never" would be false of a function that has the field on another path. */
function omissionOf(mismatch: UnusedMismatch | UnsetMismatch): string {
  const [action, field] =
    mismatch.kind === 'unused' ? (['read', mismatch.sourceField] as const) : (['set', mismatch.slot.field] as const);
  return mismatch.object.surroundings.isOnOtherPath(action, field)
    ? `does not ${action} it here`
    : `never ${action}s it`;
}

/** `renamed` is the field on the other side that an unused or unset one may be a rename of. */
// lost-fields-ignore inConverter -- it decides whether to report, not how
export function messageFor(mismatch: Mismatch, renamed?: string): MismatchWording {
  const { object } = mismatch;
  const source = 'source' in mismatch ? mismatch.source : undefined;
  const sourceType = quoted(source?.typeName ?? source?.label, source?.description ?? '');
  const targetType = quoted(object.typeName, object.description);
  const data = {
    field: mismatch.path.join('.'),
    sourceType,
    targetType,
    bothTypes: bothTypesOf(sourceType, targetType, source, object),
    conversion: quoted(object.functionName, 'this conversion'),
  };
  switch (mismatch.kind) {
    case 'lost': {
      if (mismatch.isPlaceholder) return { messageId: 'placeholder', data };
      const found = mismatch.evidence();
      const evidence = found ? ` ${citationOf(found, object.site.node.getSourceFile())}` : '';
      const isKeyed = mismatch.slot.field instanceof BorrowedField;
      if (!isKeyed && !(mismatch.sourceField instanceof BorrowedField))
        return { messageId: 'lost', data: { ...data, evidence } };
      return { messageId: 'lostUntyped', data: { ...data, evidence, typedSide: isKeyed ? sourceType : targetType } };
    }
    case 'crossed': {
      const used = [mismatch.source.label ?? [], mismatch.usedField.name].flat().join('.');
      return { messageId: 'crossed', data: { ...data, used, namesake: mismatch.sourceField.name } };
    }
    case 'leaked':
      return { messageId: 'leaked', data: { ...data, spread: mismatch.spread.text } };
    default: {
      const worded = { ...data, omission: omissionOf(mismatch) };
      if (renamed === undefined) return { messageId: mismatch.kind, data: worded };
      return { messageId: mismatch.kind === 'unused' ? 'renamedTo' : 'renamedFrom', data: { ...worded, renamed } };
    }
  }
}
