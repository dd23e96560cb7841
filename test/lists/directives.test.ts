import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { directiveName } from '../../src/edits/directives/directive-name.js';
import { edited } from '../../src/edits/edit.js';
import { directivePlaceAt } from '../../src/report/list-suggestions.js';
import { PARCEL, placesIn } from './support.js';

const NAMES = ['id', 'sender', 'postCode', 'weight', 'carrier'];
const IGNORE = 'lost-fields-ignore trackingCode';

/** `⟨…⟩` is written once for each old field, with `%` for its name. */
function written(template: string) {
  return template.replace(/⟨([^⟩]*)⟩/g, (_, entry: string) =>
    NAMES.map((name) => entry.replaceAll('%', name)).join(''),
  );
}

/** The places of a file that lack the new field and are not excused. */
function openIn(file: string, text: string, others: Record<string, string> = {}) {
  return placesIn({ 'parcel.ts': PARCEL, ...others, [file]: text })
    .flatMap(({ places }) => places)
    .filter(({ filePath, state }) => path.basename(filePath) === file && (state === 'lacks' || state === 'hinted'));
}

const SELECT = 'select ⟨%, ⟩note\nfrom parcels';

// `§` is where the directive goes, in the comment of the second column.
const PLACES = [
  ['q.sql', '-- @', `§\n${SELECT};`],
  ['q.sql', '/* @ */', 'select ⟨%, ⟩\n§ note from parcels'],
  ['q.sql', '-- @ -- not shown', `${SELECT}; §`],
  ['q.sql', '-- @', 'select n from (\n§\n  select ⟨%, ⟩note from parcels) p'],
  ['q.ts', '// @', `§\nconst rows = query(\`${SELECT}\`);`],
  ['q.ts', '-- @', `const rows = query(\`\n§\n${SELECT}\`);`],
  ['q.ts', '# @', 'const query = gql`{ parcel {\n§\n⟨%\n⟩} }`;'],
  ['q.ts', '# @', 'const schema = gql`\n  type A { a: Int }\n§\n  type ParcelView { ⟨%: String ⟩}\n`;'],
  ['q.graphql', '# @', 'query {\n§\n  parcel { ⟨% ⟩}\n}'],
  ['p.proto', '// @', '§\nmessage Parcel { ⟨string % = 1; ⟩}'],
  ['schema.prisma', '// @', '§\nmodel Parcel {\n⟨  % String\n⟩}'],
  ['api.yaml', '# @', '§\nParcel:\n  properties:\n⟨    %: { type: string }\n⟩'],
  ['api.yaml', '# @', 'Parcel:\n  properties:\n§\n⟨    %: { type: string }\n⟩'],
  ['p.jsonc', '// @', '{\n§\n"parcel": { ⟨"%": 1, ⟩} }'],
  ['A.vue', '<!-- @ -->', '<template>\n§\n<form>\n<input name="a" />\n⟨<b>{{ parcel.% }}</b>⟩</form></template>'],
  ['A.vue', '<!-- @ -->', '<template><div\n  a="b">§<ParcelCard ⟨:%="%" ⟩/></div></template>'],
  ['A.vue', '// @', '<script setup>\n§\nconst form = { ⟨%: parcel.%, ⟩};\n</script>'],
  ['A.svelte', '<!-- @ -->', '<input name="parcel" />\n⟨<input name="%" />\n⟩§\n<input name="note" />'],
  ['a.ts', '<!-- @ -->', '@Component({\n  template: `\n§\n⟨<b>{{ parcel.% }}</b>⟩`,\n})\nclass A {}'],
  ['t.ts', '// @', '§\nexport interface ParcelView { ⟨%: string; ⟩}'],
  ['t.ts', '// @', 'export type ParcelView = {\n§\n⟨%: string; ⟩};'],
  ['t.ts', '// @', '§\n@Input()\nexport class ParcelInput { ⟨@Field() %: string; ⟩}'],
  ['t.ts', '// @', 'export class ParcelInput {\n§\n⟨%: string; ⟩}'],
  ['t.js', '@', '/**\n * §\n * @typedef {object} ParcelView\n⟨ * @property {string} %\n⟩ */\nexport {};'],
  ['t.js', '// @', '§\n/**\n * @typedef {object} ParcelView\n⟨ * @property {string} %\n⟩ */\nexport {};'],
  ['t.ts', '// @', '§\nexport function addParcel(⟨%: string, ⟩) {}'],
  ['t.ts', '// @', "§\nconst parcelColumns = [⟨{ key: '%', width: 1 }, ⟩];"],
  ['t.tsx', '{/* @ */}', 'const ParcelForm = () => (<form>\n§\n⟨<Input name="%" />\n⟩</form>);'],
] as const;

describe.each(PLACES)('%s with %s: %#', (file, comment, template) => {
  const withComment = (words?: string) => written(template).replace('§', words ? comment.replace('@', words) : '');

  test('a directive excuses the field that it names, and no other', () => {
    expect(openIn(file, withComment('lost-fields-ignore other'))).not.toEqual([]);
    expect(openIn(file, withComment(IGNORE))).toEqual([]);
    expect(openIn(file, withComment('lost-fields-skip'))).toEqual([]);
  });

  test.each([undefined, "it's `not` ${shown} --> here?"])('the one that is written for it does: %s', (reason) => {
    const text = withComment().replaceAll('\n', '\r\n');
    const [place] = openIn(file, text);
    const edit = place && directivePlaceAt(place, reason)?.(directiveName('trackingCode'));
    const answered = edited(text, edit ? [edit] : []);
    expect(openIn(file, answered)).toEqual([]);
    expect(answered).not.toMatch(/(?<!\r)\n/);
    // The code itself is read as before.
    const [other] = openIn(file, answered.replace('trackingCode', 'other'));
    expect(other?.group.entries.map(({ name }) => name)).toEqual(place?.group.entries.map(({ name }) => name));
  });
});

test.each([
  ['the next statement', 'q.sql', `-- ${IGNORE}\n${SELECT};\n${SELECT};`],
  ['a statement after a comment that ends a line', 'q.sql', `${SELECT}; -- ${IGNORE}\n${SELECT};`],
  ['a string that only looks like a comment', 'q.sql', `select '\n-- ${IGNORE}\n' as a, ⟨%, ⟩note from parcels`],
  ['text that only looks like a comment', 'api.yaml', `parcel:\n  note: |\n    # ${IGNORE}\n⟨  %: 1\n⟩`],
  ['a class, from one of its methods', 't.ts', 'class ParcelView { ⟨%: string; ⟩\n// lost-fields-skip\nshow() {} }'],
  ['a template, from the script', 'A.vue', `<script>\n// ${IGNORE}\nrun();</script>⟨<b>{{ parcel.% }}</b>⟩`],
])('a directive does not reach %s', (_, file, template) => {
  expect(openIn(file, written(template))).toHaveLength(1);
});

test('a name joins the directive that is there', () => {
  const text = written(`-- lost-fields-ignore other\n${SELECT}`);
  const edits = openIn('q.sql', text).flatMap((place) => directivePlaceAt(place, undefined)?.('trackingCode') ?? []);
  expect(edited(text, edits)).toBe(text.replace('other', 'other, trackingCode'));
});

test('a place in JSON is only a hint, and gets no directive', () => {
  const places = openIn('api.json', written('{ "Parcel": { "properties": { ⟨"%": {}, ⟩"note": {} } } }'));
  expect(places.map((place) => [place.state, directivePlaceAt(place, undefined)])).toEqual([['hinted', undefined]]);
});

test('the chain stops at a type that a directive excuses', () => {
  const view = written(
    'export interface ParcelView { ⟨%: string; ⟩shelfMark: string; binLabel: string; dockDoor: string }',
  );
  const use = "export const KEYS: (keyof ParcelView)[] = ['weight', 'carrier', 'shelfMark', 'binLabel', 'dockDoor'];";
  const behind = (text: string) => openIn('use.ts', use, { 'view.ts': text }).map(({ via }) => via?.name);
  expect(behind(view)).toEqual(['ParcelView']);
  expect(behind(`// ${IGNORE}\n${view}`)).not.toContain('ParcelView');
});

test.each([
  ['Parcel', 'lacks'],
  ['Letter', 'hinted'],
])('without a new secret, a list under lost-fields-all %s has the state %s', (type, state) => {
  const model = written('export interface Parcel { ⟨%: string; ⟩«apiKey: string» }');
  const list = written(`import type { Parcel } from './parcel';\n// lost-fields-all ${type}\nconst KEYS = [⟨'%', ⟩];`);
  expect(openIn('keys.ts', list, { 'parcel.ts': model }).map((place) => place.state)).toEqual([state]);
});
