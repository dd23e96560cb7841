import path from 'node:path';
import js from '@eslint/js';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import plugin from '../../src/index.js';
import { repository } from '../cli/support/repository.js';
import { orderProject } from '../cli/support/sources.js';
import { scratchFolder } from '../support/project.js';

const { prisma, recommended, standalone, only } = plugin.configs;

const model = (more = '') =>
  `model Kiln {\n  potter String\n  firingCone Int\n  glazeName String\n  shelfCount Int\n${more}}\n`;
const WITH_FIELD = model('  soakMinutes Int?\n');
const PROJECT = {
  'schema.prisma': model(),
  'src/columns.js': "export const KILN_COLUMNS = ['potter', 'firing_cone', 'glaze_name', 'shelf_count'];\n",
};
const AT_FIELD = [
  {
    ruleId: 'lost-fields/no-forgotten-fields',
    severity: 1,
    message: expect.stringMatching(/^`soakMinutes` .*columns\.js:1\.$/) as string,
    line: 6,
    column: 3,
    endColumn: 14,
  },
];

function lint(folder: string, name: string, text: string, ...config: object[]) {
  return new Linter({ cwd: folder }).verify(text, config, path.join(folder, name));
}

describe('prisma', () => {
  const typed = [
    ...tseslint.configs.recommendedTypeChecked,
    { languageOptions: { parserOptions: { projectService: true } } },
  ];
  const noisy = [js.configs.recommended, { rules: { 'no-trailing-spaces': 'error', 'eol-last': ['error', 'never'] } }];

  test.for<[string, object[]]>([
    ['alone', [prisma]],
    ['after rules for all files', [...noisy, recommended, prisma]],
    ['before them', [prisma, ...noisy, recommended]],
    ['before a parser for all files', [prisma, ...tseslint.configs.recommended]],
    ['after typed rules for all files', [...typed, recommended, prisma]],
    ['before them, whose parser refuses the file', [prisma, ...typed, recommended]],
  ])('warns at a typed field and of nothing else, %s', ([, config]) => {
    const { folder } = repository(PROJECT);
    const root = { languageOptions: { parserOptions: { tsconfigRootDir: folder } } };
    expect(lint(folder, 'schema.prisma', model(), root, ...config)).toEqual([]);
    expect(lint(folder, 'schema.prisma', WITH_FIELD, root, ...config)).toMatchObject(AT_FIELD);
  });

  test('follows severities, settings and comments, and counts past a byte order mark and CRLF', () => {
    const { folder } = repository(PROJECT);
    const under = (more: object, text = WITH_FIELD) => lint(folder, 'schema.prisma', text, prisma, more);
    expect(under({}, `\uFEFF${WITH_FIELD.replaceAll('\n', '\r\n')}`)).toMatchObject(AT_FIELD);
    expect(under({ rules: { 'lost-fields/no-forgotten-fields': 'error' } })).toMatchObject([{ severity: 2 }]);
    expect(under({}, model('  soakMinutes Int? // eslint-disable-line\n'))).toEqual([]);
    expect(under({ settings: { 'lost-fields': { ignoreFields: ['soak*'] } } })).toEqual([]);
  });
});

describe('comments for rules that are not loaded', () => {
  const comments = [
    '/* eslint-env node */',
    '/* eslint react/no-danger: off */',
    '// eslint-disable-next-line @typescript-eslint/no-explicit-any',
    '// eslint-disable-next-line no-console',
    '// eslint-disable-next-line',
    '',
  ].join('\n');
  const project = orderProject('coupon');
  const rulesUnder = (config: object[], name: string, text: string) =>
    lint(scratchFolder(project), name, text, ...config).map(({ ruleId }) => ruleId);

  test('are errors under `standalone`, and are passed over under `only`', () => {
    const text = `${comments}\n${project['src/convert.ts']}`;
    expect(rulesUnder([standalone], 'src/convert.ts', text)).toContain('@typescript-eslint/no-explicit-any');
    expect(rulesUnder(only, 'src/convert.ts', text)).toEqual(['lost-fields/no-lost-fields']);
    expect(rulesUnder(only, 'src/view.jsx', `${comments}export default <p />;`)).toEqual([]);
  });

  test('are still errors where they misspell one of ours', () => {
    const text = '// eslint-disable-next-line lost-fields/no-lost\n';
    expect(rulesUnder(only, 'src/a.js', text)).toEqual(['lost-fields/no-lost']);
  });
});
