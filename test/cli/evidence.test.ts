import { expect, test } from 'vitest';
import type { Explanation } from '../../src/report/explain-model.js';
import { scratchFolder } from '../support/project.js';
import { command } from './support/command.js';
import { tsconfig } from './support/sources.js';

const WRITER = `export interface Kite { name: string; spanCm: number; lineM?: number }
export const toRow = (kite: Kite) => ({
  name: kite.name,
  span_cm: kite.spanCm,
  line_m: kite.lineM,
});
`;
const READER = `import type { Kite } from '../store/write';
export const fromRow = (row: any): Kite => ({ name: row.name, spanCm: row.span_cm });
`;

const roundTrip = (writer = WRITER, reader = READER) =>
  scratchFolder({ 'tsconfig.json': tsconfig(), 'src/api/read.ts': reader, 'src/store/write.ts': writer });
const projectOf = (source: string) => scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': source });

async function messagesIn(folder: string) {
  const results = JSON.parse((await command(folder, '-f', 'json')).stdout) as {
    messages: { message: string; suggestions: { fix: { text: string } }[] }[];
  }[];
  return results.flatMap(({ messages }) => messages);
}

async function explainLine(source: string, line: number) {
  const { stdout } = await command(projectOf(source), '--explain', `src/a.ts:${String(line)}`, '-f', 'json');
  return JSON.parse(stdout) as Explanation[];
}

test('a message cites the opposite conversion, and its suggestion reads the key that is written there', async () => {
  const [found] = await messagesIn(roundTrip());
  expect(found?.message).toBe(
    '`lineM` is lost: `Kite` has it, but `fromRow` does not carry it over. `toRow` (../store/write.ts:5) writes it.',
  );
  expect(found?.suggestions[0]?.fix.text).toContain('lineM: row.line_m');
});

test("a writer's suggestion writes the key that is read back", async () => {
  const [found] = await messagesIn(
    roundTrip(WRITER.replace('line_m: kite.lineM,', ''), READER.replace(' })', ', lineM: row.line_m })')),
  );
  expect(found?.suggestions[0]?.fix.text).toContain('line_m: kite.lineM');
});

test('a value that the opposite conversion encodes gets no plain copy as a suggestion', async () => {
  const [found] = await messagesIn(roundTrip(WRITER.replace('kite.lineM', 'String(kite.lineM)')));
  expect(found?.suggestions.map(({ fix }) => fix.text.trim())).toEqual(['// lost-fields-ignore lineM']);
});

test('that nothing reads a field is cited where it decides', async () => {
  const [found] = await messagesIn(
    projectOf(`declare function book(booking: { wing: string; level?: number; pillow?: string }): void;
export const reserve = (wishes: { side: string; floor: number; pillow?: string }) => book({ wing: wishes.side, level: wishes.floor });`),
  );
  expect(found?.message).toMatch(/^`pillow` is lost: .* Nothing in the project reads it\.$/);
  expect(found?.suggestions[0]?.fix.text).toContain('pillow: wishes.pillow');
});

test('the evidence is a second excerpt in the terminal', async () => {
  const { stdout } = await command(roundTrip());
  expect(stdout.replaceAll('\\', '/')).toContain(' --> src/store/write.ts:5\n  |\n5 |   line_m: kite.lineM,\n');
});

test('the evidence is a related location in SARIF, and a line of an annotation', async () => {
  const folder = roundTrip();
  expect(JSON.parse((await command(folder, '-f', 'sarif')).stdout)).toMatchObject({
    runs: [
      {
        results: [
          {
            message: {
              text: expect.stringContaining('over. `toRow` writes it ([src/store/write.ts:5](1)).') as string,
            },
            relatedLocations: [
              { physicalLocation: { artifactLocation: { uri: 'src/store/write.ts' }, region: { startLine: 5 } } },
            ],
          },
        ],
      },
    ],
  });
  expect((await command(folder, '-f', 'github')).stdout).toContain('`toRow` writes it (src/store/write.ts:5).');
});

const WIDE = `interface Ad { title?: string; price?: number; town?: string; phone?: string; photo?: string }
declare function post(ad: Ad): void; declare function find(query: { where: Ad }): void;
`;

test.each([
  ['fewNamesakes', 'post({ title: ad.title });', 'only `title` is filled from a namesake'],
  ['fewNamesakes', "post({ title: 'Sofa' });", 'it takes nothing from the fields of another object'],
  ['lowShare', 'post({ title: ad.title, price: ad.price });', 'less than 50% of those that it could'],
  ['filter', 'find({ where: { title: ad.title, price: ad.price, town: ad.town } });', "it is a query's filter"],
])('a line with no conversion names the test that it failed: %s, %s', async (test, code, reason) => {
  const explained = await explainLine(`${WIDE}export function run(ad: Ad) {\n${code}\n}`, 4);
  const refused = explained.find(({ refusal }) => refusal?.test === test);
  expect(refused?.reason).toContain(reason);
  expect(refused?.refusal?.remedy).toMatch(/\.$/);
});

test('the remedy works', async () => {
  const source = `${WIDE}// lost-fields-check\nexport function run(ad: Ad) {\npost({ title: ad.title });\n}`;
  const [explained] = await explainLine(source, 5);
  expect(explained?.target.fields.filter(({ status }) => status === 'lost')).toHaveLength(4);
});

test("a function's first line stands for its objects, and other functions are left out", async () => {
  const copy = (name: string) =>
    `export function ${name}(ad: Ad) {\n  post({ title: ad.title, price: ad.price, town: ad.town });\n}\n`;
  const explained = await explainLine(WIDE + copy('first') + copy('second'), 6);
  expect(explained.map((one) => one.function)).toEqual(['second']);
});

test('an unknown field names its cause', async () => {
  const [explained] = await explainLine(
    `${WIDE}declare class Card { constructor(from: object); title?: string; price?: number; town?: string }
export function run(ad: Ad, from: object) { const card = new Card(from); card.title = ad.title; card.price = ad.price; return card; }`,
    4,
  );
  expect(explained?.target.fields).toContainEqual(
    expect.objectContaining({
      name: 'town',
      status: 'unknown',
      cause: 'a constructor whose code is not visible may set it',
    }),
  );
});

test('a line without an object says so', async () => {
  const { status, stdout } = await command(projectOf(`${WIDE}export const LIMIT = 3;\n`), '--explain', 'src/a.ts:2:5');
  expect(status).toBe(0);
  expect(stdout).toContain('No object is built or filled there.');
});

test.each([
  [['--explain', 'src/a.ts:9'], '`a.ts` has no line 9: it ends at line 2.'],
  [['--explain', 'src/a.ts:0'], 'names no line'],
  [['--explain', 'src:1'], '`src` is a folder'],
  [['src/a.ts:1'], 'which only `--explain` takes'],
])('%j is refused', async (args, cause) => {
  const { status, stderr } = await command(projectOf(WIDE), ...args);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});
