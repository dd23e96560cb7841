import fc from 'fast-check';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { agentReport } from '../../src/report/formats/agent.js';
import { compactReport } from '../../src/report/formats/compact.js';
import { githubReport } from '../../src/report/formats/github.js';
import { gitlabReport } from '../../src/report/formats/gitlab.js';
import { lineHasher } from '../../src/report/formats/line-hash.js';
import { markdownReport } from '../../src/report/formats/markdown.js';
import { sarifReport } from '../../src/report/formats/sarif.js';
import { checklist, COUPON, findingsWith, place, ROOT } from './support/findings.js';

const FINISHED = checklist([place('has', 'a.ts')], 'note');

const STOP_HOOK = {
  notices: [],
  kind: 'decision',
  folder: ROOT,
  change: undefined,
  hints: undefined,
  usesTypes: true,
} as const;

function manyPlaces(count: number, entry: string) {
  const places = Array.from({ length: count }, (_, index) => place('lacks', `src/${String(index)}.ts`, { entry }));
  return findingsWith(checklist([...places, place('lacks', 'z.ts', { form: 'conversion' })]));
}

describe("the annotation on a new field's own line", () => {
  test('comes first on GitHub, and a finished field has none', () => {
    const lines = githubReport(findingsWith(COUPON, FINISHED), ROOT).trimEnd().split('\n');
    expect(lines).toHaveLength(3);
    expect(lines[0]?.split('%0A')).toEqual([
      '::warning file=src/types.ts,line=9,endLine=9,col=3,endColumn=3,title=lost-fields/no-forgotten-fields::' +
        '`coupon` is missing from 2 of 4 places: it is new in `Order`. (src/types.ts:9:3)',
      expect.stringMatching(/^Not in the conversion in `toDto` \(src.dto\.ts:3\)\.$/),
      expect.stringMatching(/^Not in the keys in `COLUMNS` \(src.store\.ts:3\)\.$/),
    ]);
  });

  test('links to each place in SARIF, up to a limit', async () => {
    const log = await sarifReport(manyPlaces(60, ''), ROOT, () => Promise.resolve(undefined));
    const { runs } = JSON.parse(log) as { runs: [{ results: { message: { text: string } }[] }] };
    const last = runs[0].results.at(-1);
    expect(last).toMatchObject({
      ruleId: 'lost-fields/no-forgotten-fields',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'src/types.ts' }, region: { startLine: 9 } } }],
      relatedLocations: { length: 40 },
    });
    expect(last?.message.text).toMatch(/61 of 61 places.* The first 40 follow\..*\(\[src\/0\.ts:3\]\(1\)\)/);
  });
});

// The expected values are those that GitHub's upload action gave for the same texts.
test.each([
  ['', 1, 'c129715d7a2bc9a3:1'],
  ['a\n', 1, '243cbaa4685aab12:1'],
  ['\ufeffx\r\n \r \n\ty\r😀\u2028z\n', 1, '60f4a9fdcc0df7a0:1'],
  ['\ufeffx\r\n \r \n\ty\r😀\u2028z\n', 5, '6ceff6b8bf6e9dc4:1'],
  ['x = 1\n'.repeat(80), 2, 'ca3e9a077b09da0c:2'],
  ['a', 2, undefined],
])('the hash of a line is the one that GitHub works out (%#)', (text, line, hash) => {
  expect(lineHasher(text)(line)).toBe(hash);
});

describe('markdown', () => {
  test('is the checklist, then the other findings, then what is finished', () => {
    expect(markdownReport(findingsWith(FINISHED, COUPON), ROOT)).toMatchInlineSnapshot(`
      "## lost-fields: 1 error and 1 warning in 2 files

      ### \`Order.coupon\` is missing from 2 of 4 places

      See \`Order\` at \`src/types.ts:9\`. Add it to each open place. Where leaving it out is deliberate, say so there: \`// lost-fields-ignore coupon\`

      - [ ] \`src/dto.ts:3\`: conversion in \`toDto\`. Suggested: \`if (a.coupon) b.coupon = a.coupon;\`
      - [ ] \`src/store.ts:3\`: keys in \`COLUMNS\`. Suggested: \`'coupon'\`
      - [x] \`src/list.ts:3\`: object. Left out on purpose.
      - [x] \`src/schema.ts:3\`: schema in \`orderSchema\`.

      ### Findings

      - **error** \`src/dto.ts:3\`: \`coupon\` is lost: look here. Suggested: \`if (a.coupon) b.coupon = a.coupon;\`

      ### \`Order.note\` is in 1 of 1 place found

      See \`Order\` at \`src/types.ts:9\`.

      - [x] \`a.ts:3\`: keys in \`COLUMNS\`.

      Other places may need a change too: these are only the ones that lost-fields recognises.
      "
    `);
    expect(markdownReport(findingsWith(), ROOT)).toBe('## lost-fields: no findings\n');
  });

  test('says what was not checked', () => {
    expect(markdownReport(findingsWith(), ROOT, ['Not checked: <a>.vue.'])).toContain('Note: Not checked: `<a>.vue`.');
  });

  test('keeps any name as text', () => {
    const markup = [
      '`',
      '``',
      ' ',
      '\n',
      '\\',
      '|',
      '**a**',
      '<b>',
      '[a](b)',
      '@team',
      '#1',
      ':+1:',
      'www.a.com',
      '$a$',
    ];
    const property = fc.property(fc.string({ unit: fc.constantFrom(...markup), minLength: 1 }), (name) => {
      const places = ['keys', 'conversion'].map((form, line) =>
        place('lacks', name, { form, line, holder: name, entry: name }),
      );
      const html = marked.parse(markdownReport(findingsWith(checklist(places, name, name)), ROOT));
      const outsideCode = html.replace(/<code>[^<]*<\/code>|<\/?(?:h[23]|p|ul|li)>|<input [^>]*>/g, '');
      expect(outsideCode.replace('<strong>error</strong>', '')).not.toMatch(/[<@#$*|`]|&lt;|www|:\+1:/);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test('fits in a comment', () => {
    const report = markdownReport(manyPlaces(2000, 'coupon'), ROOT);
    expect(report.length).toBeLessThan(65_536);
    expect(report).toMatch(/\n\nThis report is cut short by \d+ lines\.\n$/);
  });
});

test('gitlab has an issue for each finding, with fingerprints that differ even where the code is the same', () => {
  const twice = checklist([place('lacks', 'src/a.ts'), place('lacks', 'src/a.ts')], 'a\n##[error]');
  const issues = JSON.parse(gitlabReport(findingsWith(COUPON, twice), ROOT)) as { fingerprint: string }[];
  expect(issues).toMatchObject([
    {
      description: '`coupon` is missing: look here.',
      check_name: 'lost-fields/no-forgotten-fields',
      severity: 'minor',
      location: { path: 'src/store.ts', lines: { begin: 3 } },
    },
    { severity: 'major' },
    { description: expect.stringContaining(String.raw`a\n##\[error]`) as string },
    {},
  ]);
  expect(new Set(issues.map(({ fingerprint }) => fingerprint)).size).toBe(4);
  expect(gitlabReport(findingsWith(), ROOT)).toBe('[]\n');
});

test('compact has one line for each finding, with its entry', () => {
  expect(compactReport(findingsWith(COUPON, checklist([place('lacks', 'a.ts')], 'a\nb')), ROOT).split('\n')).toEqual([
    "src/store.ts:3:5: warning: `coupon` is missing: look here. [lost-fields/no-forgotten-fields] Suggested: 'coupon'",
    'src/dto.ts:3:5: error: `coupon` is lost: look here. [lost-fields/no-lost-fields] Suggested: if (a.coupon) b.coupon = a.coupon;',
    'a.ts:3:5: warning: `a\\nb` is missing: look here. [lost-fields/no-forgotten-fields]',
    '',
  ]);
});

test.each(['a', '"\\', '名😀'.repeat(2000)])(
  'an answer to an agent stays under its limit, errors first (%#)',
  (entry) => {
    const answer = agentReport(manyPlaces(200, entry), { ...STOP_HOOK, change: { kind: 'since', ref: 'main' } });
    expect(Buffer.byteLength(answer)).toBeLessThan(10_000);
    const { reason } = JSON.parse(answer) as { reason: string };
    const [, more] = /^And (\d+) more: `lost-fields --since main /m.exec(reason) ?? [];
    expect(reason).toMatch(/^lost-fields has 201 findings.*\nz\.ts:3:5: error[^]*lost-fields-ignore/);
    expect(Number(more) + (reason.match(/\.ts:3:5: /g) ?? []).length).toBe(201);
  },
);
