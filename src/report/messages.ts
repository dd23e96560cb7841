import type { Finding } from '../conversions/judge/mismatch.js';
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
  unused: '`{{field}}` is unused: {{sourceType}} has it, but {{conversion}} never reads it.',
  unset: '`{{field}}` is unset: {{targetType}} has it, but {{conversion}} never sets it.',
  renamedTo:
    '`{{field}}` is unused: {{sourceType}} has it, but {{conversion}} never reads it. It may have been renamed to `{{renamed}}`.',
  renamedFrom:
    '`{{field}}` is unset: {{targetType}} has it, but {{conversion}} never sets it. It may be a rename of `{{renamed}}`.',
  crossed: '`{{field}}` is crossed: it is filled from `{{used}}`, although {{sourceType}} has `{{namesake}}`.',
  leaked: '`{{field}}` leaks: `{{spread}}` copies it, but {{targetType}} does not declare it.',
} as const;

export const SUGGESTIONS = {
  carry: 'Carry `{{field}}` over{{from}}',
  carryAll: 'Carry all {{count}} lost fields over',
  carrySeveral: 'Carry {{count}} of the {{total}} lost fields over',
  mapRename: 'Fill `{{field}}` from `{{value}}`',
  useNamesake: 'Fill `{{field}}` from its namesake `{{value}}`',
  swapBack: 'Swap `{{field}}` and `{{other}}` back',
  leaveOut: 'Leave `{{field}}` out of `{{spread}}`',
  leaveOutAll: 'Leave {{count}} leaking fields out of `{{spread}}`',
  // The terminal report draws its map from the one backticked name in this.
  markDeliberate: 'Mark `{{subject}}` as deliberate with lost-fields-ignore',
  respell: 'Change it to `{{intended}}`',
  removeName: 'Remove `{{name}}` from the directive',
  removeDirective: 'Remove the directive',
} as const;

export type MessageId = keyof typeof MESSAGES;
export type SuggestionId = keyof typeof SUGGESTIONS;

export interface Message {
  readonly messageId: MessageId;
  readonly data: Readonly<Record<string, string>>;
}

function quoted(name: string | undefined, fallback: string): string {
  return name === undefined ? fallback : `\`${name}\``;
}

/** A finding's field as the source's code would name it, or the target's field where the source has no part in it. */
export function subjectOf(finding: Finding): string {
  switch (finding.kind) {
    case 'lost':
    case 'unused': {
      const { label, typeName, path } = finding.source;
      const own = finding.kind === 'unused' ? finding.ownPath : [finding.sourceField.name];
      return [label ?? (path.length > 0 ? path : (typeName ?? [])), own].flat().join('.');
    }
    case 'leaked':
      return `${finding.spread.text.replace(/^\.{3}/, '')}.${finding.sourceField.name}`;
    default:
      return finding.path.join('.');
  }
}

function bothTypesOf(sourceType: string, targetType: string, source: Source | undefined, object: TargetObject): string {
  if (sourceType !== targetType) return `${sourceType} and ${targetType}`;
  // Many components call their props `Props`.
  const isOtherComponent = !source?.isTargetType && ts.isJsxAttributes(object.site.node);
  return isOtherComponent ? `${sourceType} and ${object.description}` : `the original and the new ${targetType}`;
}

/** `renamed` is the field on the other side that an unused or unset one may be a rename of. */
export function messageFor(finding: Finding, renamed?: string): Message {
  const { object } = finding;
  const source = 'source' in finding ? finding.source : undefined;
  const sourceType = quoted(source?.typeName ?? source?.label, source?.description ?? '');
  const targetType = quoted(object.typeName, object.description);
  const data = {
    field: finding.path.join('.'),
    sourceType,
    targetType,
    bothTypes: bothTypesOf(sourceType, targetType, source, object),
    conversion: quoted(object.functionName, 'this conversion'),
  };
  switch (finding.kind) {
    case 'lost': {
      if (finding.isPlaceholder) return { messageId: 'placeholder', data };
      const found = finding.evidence();
      const evidence = found ? ` ${citationOf(found, object.site.node.getSourceFile())}` : '';
      const isKeyed = finding.slot.field instanceof BorrowedField;
      if (!isKeyed && !(finding.sourceField instanceof BorrowedField))
        return { messageId: 'lost', data: { ...data, evidence } };
      return { messageId: 'lostUntyped', data: { ...data, evidence, typedSide: isKeyed ? sourceType : targetType } };
    }
    case 'crossed': {
      const used = [finding.source.label ?? [], finding.usedField.name].flat().join('.');
      return { messageId: 'crossed', data: { ...data, used, namesake: finding.sourceField.name } };
    }
    case 'leaked':
      return { messageId: 'leaked', data: { ...data, spread: finding.spread.text } };
    default:
      if (renamed === undefined) return { messageId: finding.kind, data };
      return { messageId: finding.kind === 'unused' ? 'renamedTo' : 'renamedFrom', data: { ...data, renamed } };
  }
}
