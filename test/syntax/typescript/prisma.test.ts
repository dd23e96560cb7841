/** Prisma's own parser reads the same text, and both must say the same of each field. */
import { get_dmmf as parseSchema } from '@prisma/prisma-schema-wasm';
import { expect, test } from 'vitest';
import { PRISMA } from './samples.js';
import { read, summaryOf } from './support.js';

interface Named {
  readonly name: string;
  readonly dbName?: string | null;
}

interface RealField extends Named {
  readonly kind: string;
  readonly isRequired: boolean;
  readonly hasDefaultValue: boolean;
  readonly isUpdatedAt: boolean;
}

interface Datamodel {
  readonly models: readonly (Named & { fields: readonly RealField[] })[];
  readonly enums: readonly (Named & { values: readonly Named[] })[];
}

function realSummariesOf(prismaSchema: string) {
  const { datamodel } = JSON.parse(parseSchema(JSON.stringify({ prismaSchema }))) as { datamodel: Datamodel };
  const spelling = ({ name, dbName }: Named) => (dbName ? `${name}=${dbName}` : name);
  const summary = (field: RealField) => {
    const { isRequired, kind, hasDefaultValue, isUpdatedAt } = field;
    const marks = [!isRequired && '?', kind === 'object' && '→', (hasDefaultValue || isUpdatedAt) && '*'];
    return spelling(field) + marks.filter(Boolean).join('');
  };
  return [
    ...datamodel.models.map(
      ({ name, dbName, fields }) => `model ${name}@${dbName ?? name}: ${fields.map(summary).join(' ')}`,
    ),
    ...datamodel.enums.map(({ name, values }) => `members ${name}: ${values.map(spelling).join(' ')}`),
  ];
}

test.each([
  ['as it is formatted', PRISMA],
  ['with Windows line ends', PRISMA.replaceAll('\n', '\r\n')],
  ['without indentation', PRISMA.replace(/^ +/gm, '')],
  ['with tabs', PRISMA.replace(/ {2,}/g, '\t')],
  ['with a block comment', PRISMA.replace('  größe', '  /* old Int\n  } */\n  größe')],
])('a schema %s', (_, text) => {
  expect(read(text, 'schema.prisma').declarations().map(summaryOf)).toEqual(realSummariesOf(text));
});

test('the fields that the client leaves out cannot be written', () => {
  const text = PRISMA.replace('  größe', '  old Int? @ignore\n  area Unsupported("polygon")?\n  größe');
  const [kiln] = read(text, 'schema.prisma').declarations();
  expect(realSummariesOf(text)).toEqual(realSummariesOf(PRISMA));
  expect(kiln?.entries.filter(({ isReadOnly }) => isReadOnly).map(({ name }) => name)).toEqual(['old', 'area']);
});

test('a model that is still being typed leaves the others readable', () => {
  const text = 'model Kiln {\n  a Int\n\nmodel Shelf {\n  b Int\n}';
  expect(read(text, 'schema.prisma').declarations().map(summaryOf)).toEqual(['model Shelf@Shelf: b']);
});
