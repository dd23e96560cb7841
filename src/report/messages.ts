import type { Finding } from '../judge/finding.js';

/** Each message starts with the field, because editors cut messages short. */
export const MESSAGES = {
  lost: '`{{field}}` is lost: {{bothTypes}} both have it, but {{conversion}} does not carry it over.',
  placeholder:
    '`{{field}}` is lost: {{bothTypes}} both have it, but {{conversion}} writes an empty value in its place.',
  unused: '`{{field}}` is unused: {{sourceType}} has it, but {{conversion}} never reads it.',
  unset: '`{{field}}` is unset: {{targetType}} has it, but {{conversion}} never sets it.',
  crossed: '`{{field}}` is crossed: it is filled from `{{used}}`, although {{sourceType}} has `{{namesake}}`.',
  leaked: '`{{field}}` leaks: `{{spread}}` copies it, but {{targetType}} does not declare it.',
} as const;

export type MessageId = keyof typeof MESSAGES;

export interface Message {
  readonly messageId: MessageId;
  readonly data: Readonly<Record<string, string>>;
}

function quoted(name: string | undefined, fallback: string): string {
  return name === undefined ? fallback : `\`${name}\``;
}

export function messageFor(finding: Finding): Message {
  const { object } = finding;
  const source = 'source' in finding ? finding.source : undefined;
  const sourceType = quoted(source?.typeName ?? source?.label, 'the source');
  const targetType = quoted(object.typeName, 'the target');
  const data = {
    field: finding.path.join('.'),
    sourceType,
    targetType,
    bothTypes:
      sourceType === targetType ? `the source and the target ${targetType}` : `${sourceType} and ${targetType}`,
    conversion: quoted(object.functionName, 'this conversion'),
  };
  switch (finding.kind) {
    case 'lost':
      return { messageId: finding.isPlaceholder ? 'placeholder' : 'lost', data };
    case 'crossed': {
      const used = [finding.source.label ?? [], finding.usedField.name].flat().join('.');
      return { messageId: 'crossed', data: { ...data, used, namesake: finding.sourceField.name } };
    }
    case 'leaked':
      return { messageId: 'leaked', data: { ...data, spread: finding.spread.text } };
    default:
      return { messageId: finding.kind, data };
  }
}
