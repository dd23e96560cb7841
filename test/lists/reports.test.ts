import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { fill, type Remedy } from '../../src/core/finding.js';
import { findMatches } from '../../src/lists/find-matches.js';
import { filesNeedingSettings, placesOf } from '../../src/lists/places.js';
import { requestedField } from '../../src/lists/requested-field.js';
import { placeStateOf } from '../../src/report/checklists.js';
import { checklistsOf } from '../../src/report/list-checklists.js';
import { explainListsAt } from '../../src/report/list-explain.js';
import { listFindingAt } from '../../src/report/list-findings.js';
import { LIST_MESSAGES } from '../../src/report/list-messages.js';
import { besideParcel, changeOf, type Files, PARCEL, placesIn, ROOT, summaryOf } from './support.js';

const USE = path.join(ROOT, 'use.tsx');
const COLUMNS = "const COLUMNS = ['id', 'sender', 'post_code', 'weight', 'carrier'];";
const findingsIn = (files: Files) =>
  placesIn(files).flatMap((each) =>
    each.places
      .filter(({ filePath, state }) => filePath === USE && state === 'lacks')
      .map((place) => listFindingAt(place, each)),
  );

function applied(files: Files, { edit }: Remedy): Files {
  const text = files['use.tsx'] ?? '';
  return { ...files, 'use.tsx': text.slice(0, edit.start) + edit.text + text.slice(edit.end) };
}

test('a finding names the field, the list and the declaration', () => {
  const [finding] = findingsIn(besideParcel(COLUMNS));
  expect(fill(LIST_MESSAGES.forgotten, finding?.data ?? {})).toBe(
    '`trackingCode` may be forgotten: it is new in `Parcel`, and this list of keys in `COLUMNS` has its 5 other fields but not this one.',
  );
  expect(finding?.cited).toMatchObject({ filePath: path.join(ROOT, 'parcel.ts'), line: 7, column: 3 });
});

test.each([
  [COLUMNS, "'tracking_code'"],
  [
    'const f = (p: Parcel) => ({ sender: p.sender, postCode: p.postCode, carrier: p.carrier });',
    'trackingCode: p.trackingCode',
  ],
  [
    'const s = z.object({ sender: z.string(), postCode: z.string(), weight: z.number(), carrier: z.string() });',
    'trackingCode: z.string()',
  ],
  [
    'function f(p: Parcel) {\n  log();\n  to.sender = p.sender;\n  to.postCode = p.postCode;\n  to.carrier = p.carrier;\n}',
    'to.trackingCode = p.trackingCode;',
  ],
  [
    'const same = (a: Parcel, b: Parcel) => a.sender === b.sender && a.postCode === b.postCode && a.carrier === b.carrier;',
    'a.trackingCode === b.trackingCode',
  ],
  [
    'const Row = (p: Parcel) => <Label sender={p.sender} postCode={p.postCode} weight={p.weight} carrier={p.carrier} />;',
    'trackingCode={p.trackingCode}',
  ],
])('each suggestion answers the finding at %s', (code, entry) => {
  const files = besideParcel(code);
  const suggestions = findingsIn(files)[0]?.suggestions ?? [];
  expect(suggestions[0]?.data.entry).toBe(entry);
  expect(suggestions.map((each) => summaryOf(applied(files, each)).join().split(' ')[2])).toEqual(['has', 'excused']);
});

test.each(['trackingCode?: string', 'trackingCode: boolean', 'trackingCode: string | null'])(
  'a schema gets no entry for `%s`, which none of its fields is like',
  (field) => {
    const schema =
      'const s = z.object({ sender: z.string(), postCode: z.string(), weight: z.number(), carrier: z.string() });';
    const files = { ...besideParcel(schema), 'parcel.ts': PARCEL.replace('trackingCode: string', field) };
    expect(findingsIn(files)[0]?.suggestions.map(({ messageId }) => messageId)).toEqual(['markDeliberate']);
  },
);

test('settings are needed only for files that lack the field', () => {
  const { fields, project } = changeOf({
    ...besideParcel(COLUMNS),
    'done.ts': COLUMNS.replace(']', ", 'tracking_code']"),
  });
  expect(filesNeedingSettings(findMatches(fields, project))).toEqual([USE]);
});

test('a project that is kept follows the edits of a file', () => {
  const { fields, project } = changeOf(besideParcel(COLUMNS));
  const statesAfter = (text: string) => {
    project.edit(USE, text);
    return placesOf(findMatches(fields, project)).flatMap(({ places }) => places.map(({ state }) => state));
  };
  expect([COLUMNS, COLUMNS.replace(']', ", 'tracking_code']"), '', COLUMNS].map(statesAfter)).toEqual([
    ['lacks'],
    ['has'],
    [],
    ['lacks'],
  ]);
});

describe('a field on request', () => {
  const files = besideParcel(
    `${COLUMNS}\nconst heavy = { weight: 30 };
    interface Dto { sender: 1; postCode: 1; weight: 1; carrier: 1 }
    const toDto = (p: Parcel): Dto => ({ sender: p.sender, postCode: p.postCode, weight: p.weight, carrier: p.carrier });`,
  );
  function checklist(request: string, like?: string, more: Files = {}) {
    const { project } = changeOf({ ...files, ...more });
    const [found] = checklistsOf(placesOf(findMatches([requestedField(request, like, project, ROOT)], project)));
    return found?.places
      .filter((place) => placeStateOf(place) !== 'hinted')
      .map((place) => `${place.holder ?? ''} ${placeStateOf(place)}`);
  }

  test('may be old, or not exist yet', () => {
    expect(checklist('Parcel.weight')).toEqual(['COLUMNS has', 'Dto has', 'toDto has']);
    expect(checklist('Parcel.insured')).toEqual(['COLUMNS lacks', 'Dto lacks', 'toDto lacks']);
  });

  test('takes every list that names the sibling that it is like', () => {
    expect(checklist('Parcel.volume', 'weight')).toEqual(['COLUMNS lacks', 'heavy lacks', 'Dto lacks', 'toDto lacks']);
  });

  test('gets the candidates for a wrong or an ambiguous name', () => {
    expect(() => checklist('Parcle.weight')).toThrow('Did you mean `Parcel`?');
    expect(() => checklist('Parcel.volume', 'wieght')).toThrow('Did you mean `weight`?');
    expect(() => checklist('weight')).toThrow('as in `Order.coupon`');
    const twin = { 'old.ts': 'interface Parcel { a: 1 }' };
    expect(() => checklist('Parcel.weight', undefined, twin)).toThrow('--field parcel.ts:Parcel.weight');
    expect(checklist('parcel.ts:Parcel.weight', undefined, twin)).toHaveLength(3);
  });

  test('belongs to the type rather than to a schema of its name in another language', () => {
    const mirror = { 'api.graphql': 'type Parcel { sender: String, postCode: String, weight: Int, carrier: String }' };
    expect(checklist('Parcel.insured', undefined, mirror)).toContain('Parcel lacks');
    expect(checklist('api.graphql:Parcel.insured', undefined, mirror)).toContain('COLUMNS lacks');
  });
});

describe('an explanation', () => {
  const { fields, project } = changeOf(
    besideParcel(`${COLUMNS}\nconst rest = omit(p, ['sender', 'weight', 'carrier']);\nrun();`),
  );
  const explained = (line: number, sought = fields) => explainListsAt(USE, line, sought, project, ROOT).join('\n');

  test('says why a list is matched to a new field, or is not', () => {
    expect(explained(2)).toContain('`Parcel.trackingCode`: matched, and it lacks the field');
    expect(explained(3)).toMatch(/not matched.*given to `omit`/s);
  });

  test('names the closest declaration when no field is new', () => {
    expect(explained(2, [])).toContain('closest to `Parcel` (parcel.ts:1), with 5 of its 6 fields');
  });

  test('covers other languages, and says why a place is only a hint', () => {
    const data = changeOf({ 'parcel.ts': PARCEL, 'a.json': '{"sender": 1, "postCode": 1, "weight": 1, "carrier": 1}' });
    expect(explainListsAt(path.join(ROOT, 'a.json'), 1, data.fields, data.project, ROOT).join('\n')).toMatch(
      /may be shown as a hint.*takes no comment/s,
    );
  });

  test('is empty where no list is', () => {
    expect(explained(4)).toBe('');
  });
});
