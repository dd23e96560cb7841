import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { withBestHints } from '../../src/lists/hints.js';
import { besideParcel, copiesOf, PARCEL } from './parcel.js';
import { placesIn } from './support.js';

const describePlaces = (found: ReturnType<typeof placesIn>) =>
  found.flatMap(({ places }) =>
    places.map(
      ({ filePath, state, via }) => `${path.basename(filePath)} ${state}${via ? ` behind ${via.name ?? ''}` : ''}`,
    ),
  );

describe('the chain', () => {
  const DTO = 'export interface ParcelDto { sender: 1; postCode: 1; weight: 1; carrier: 1; etaText: 1; mapLink: 1 }';
  const files = {
    'a-parcel.ts': PARCEL,
    'b-dto.ts': DTO,
    'c-card.ts': `import type { ParcelDto } from './b-dto';
      const card = (dto: ParcelDto) => ({ ${copiesOf('dto', 'postCode weight carrier etaText mapLink')} });`,
  };

  test('goes on from a type that lacks the field', () => {
    expect(describePlaces(placesIn(files))).toEqual(['b-dto.ts lacks', 'c-card.ts lacks behind ParcelDto']);
  });

  test('stops at a type that a directive excuses', () => {
    const excused = { ...files, 'b-dto.ts': `// lost-fields-ignore trackingCode\n${DTO}` };
    expect(describePlaces(placesIn(excused))).toEqual(['b-dto.ts excused']);
  });

  test('keeps the later place once the type has the field', () => {
    const mended = { ...files, 'b-dto.ts': DTO.replace('etaText', '«trackingCode: 1;» etaText') };
    expect(describePlaces(placesIn(mended))).toEqual(['c-card.ts lacks']);
  });

  test('ends where types repeat each other', () => {
    const twins = { 'a-parcel.ts': PARCEL, 'b-dto.ts': DTO, 'c-dto.ts': DTO };
    expect(describePlaces(placesIn(twins))).toEqual(['b-dto.ts lacks', 'c-dto.ts lacks']);
  });

  test('takes in the types that inherit the field', () => {
    const inherited = {
      'base.ts': 'export interface Audited { revision: 1; «reviewer?: string» }',
      'parcel.ts': `import type { Audited } from './base';
        export interface Parcel extends Audited { sender: 1; postCode: 1; weight: 1; carrier: 1 }`,
      'use.ts': "const parcelKeys = ['revision', 'sender', 'postCode', 'weight', 'carrier'];",
    };
    expect(describePlaces(placesIn(inherited))).toEqual(['use.ts lacks']);
  });
});

describe('hints', () => {
  const labels = (count: number) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [
        `parcel${String(index)}.json`,
        '{ "sender": 1, "postCode": 1, "weight": 1, "carrier": 1 }',
      ]),
    );

  test('are five at most, or as many as were asked for', () => {
    const found = placesIn({ 'parcel.ts': PARCEL, ...labels(8) });
    expect([undefined, 0, 7].map((most) => describePlaces(withBestHints(found, most)).length)).toEqual([5, 0, 7]);
  });

  test('stand for names that are close together in no known form', () => {
    const code = 'const parcelLabel = (p: Parcel) => `${p.sender}, ${p.postCode}: ${p.weight} by ${p.carrier}`;';
    expect(describePlaces(placesIn(besideParcel(code)))).toEqual(['use.tsx hinted']);
  });

  test('are not given for the values of an insert', () => {
    const insert = 'insert into parcels (id, sender, post_code, weight, carrier)';
    const code = `const PUT = '${insert} values (:id, :sender, :postCode, :weight, :carrier)';`;
    expect(describePlaces(placesIn(besideParcel(code)))).toEqual(['use.tsx lacks']);
  });

  test('are not given in a function that has a finding', () => {
    const code = `function saveParcel(p: Parcel) {
      log(\`\${p.sender}, \${p.postCode}: \${p.weight} by \${p.carrier}\`);
      return { ${copiesOf('p')} };
    }`;
    expect(describePlaces(withBestHints(placesIn(besideParcel(code))))).toEqual(['use.tsx lacks']);
  });
});
