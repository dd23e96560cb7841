import { expect, test } from 'vitest';
import { analyseLine } from '../../src/conversions/analyse.js';
import { resolveSettings } from '../../src/core/settings/settings.js';
import { createProgram, lint } from '../support/lint.js';

test('a message says "never" only of a field that its function has on no path', () => {
  const messages = lint(`
    interface Parcel { from: string; to: string; grams: number; isLetter: boolean; note: string }
    interface ParcelDto { from: string; to: string; label?: string; rate?: number }
    declare function weigh(entry: { rate: number }): void;
    export function toParcelDto(parcel: Parcel): ParcelDto | undefined {
      if (parcel.isLetter) return { from: parcel.from, to: parcel.to };
      weigh({ rate: parcel.grams });
      return undefined;
    }`);
  expect(messages.map(({ message }) => message.replace(/ is .*`toParcelDto`|\..*/g, '')).sort()).toEqual([
    '`grams` does not read it here',
    '`label` never sets it',
    '`note` never reads it',
    '`rate` does not set it here',
  ]);
});

const NESTED = `import type { ReactNode } from 'react';
declare function Frame(props: { title: string; children: ReactNode }): ReactNode;
declare function Row(props: { title: string; tone: string }): ReactNode;
export const Card = (props: { title: string; tone: string }) => (
  <Frame title={props.title}>
    <Row
      title={props.title}
      tone={props.tone}
    />
    <Row title="plain" tone="grey" />
  </Frame>
);`;

test.each([
  [5, 'Frame'],
  [6, 'Row'],
  [8, 'Row'],
  [9, 'Row'],
  [10, 'Row'],
  [11, 'Frame'],
])('line %i of nested elements is explained as %s', (line, tag) => {
  const program = createProgram({ 'file.tsx': NESTED });
  const file = program.getSourceFile(program.getRootFileNames()[0] ?? '');
  const sites = file ? analyseLine(program, file, resolveSettings(undefined), line).sites : [];
  expect([...sites].map(({ parent }) => /\w+/.exec(parent.getText())?.[0])).toEqual([tag]);
});
