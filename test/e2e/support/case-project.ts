import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../../cases/case.js';
import { lint, summarise } from '../../support/lint.js';
import type { Consumer } from './consumer.js';
import { runEslint } from './eslint.js';

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  types: [],
  jsx: 'preserve',
  checkJs: true,
  allowJs: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

function filesOf({ sources }: Case, index: number) {
  const entries = Object.entries(typeof sources === 'string' ? { 'file.ts': sources } : sources);
  return entries.map(([name, text]) => [`cases/${String(index)}/${name}`, text] as const);
}

function configFor(cases: readonly Case[], projectService: unknown) {
  const blocks = cases.map((one, index) => ({ file: filesOf(one, index)[0]?.[0], ...one.options }));
  return `import lostFields from 'eslint-plugin-lost-fields';

export default ${JSON.stringify(blocks)}.map(({ file, preset = 'strict', rules, settings }) => ({
  files: [file],
  plugins: { 'lost-fields': lostFields },
  languageOptions: {
    parser: lostFields.configs.standalone.languageOptions.parser,
    parserOptions: { projectService: ${JSON.stringify(projectService)} },
  },
  rules: { ...lostFields.configs[preset].rules, ...rules },
  settings: settings ? { 'lost-fields': settings } : {},
}));
`;
}

const TSCONFIG = JSON.stringify({ compilerOptions: COMPILER_OPTIONS });

async function differencesAt(consumer: Consumer, cases: readonly Case[], folders: readonly string[]) {
  const { findings } = await runEslint(consumer, ['--config', 'cases.config.js', ...folders]);
  return cases.flatMap((one, index) => {
    const folder = `cases/${String(index)}`;
    const there = findings[filesOf(one, index)[0]?.[0] ?? ''] ?? [];
    if (!folders.some((each) => each === 'cases' || each === folder) || isDeepStrictEqual(there, one.expected))
      return [];
    // A case that fails here too is for its own test to report.
    const here = summarise(lint(one.sources, one.options));
    return isDeepStrictEqual(there, here) ? [] : [{ name: one.name, folder, here, there }];
  });
}

/** Lints the cases with a consumer's tools, and lists those whose findings differ from what this repository's give. */
export async function differencesIn(consumer: Consumer, cases: readonly Case[], projectService: unknown = true) {
  consumer.write({
    ...Object.fromEntries(cases.flatMap(filesOf)),
    'cases/tsconfig.json': TSCONFIG,
    'cases.config.js': configFor(cases, projectService),
  });
  // One project for all is fast, but a search of the whole project may then find another case's code.
  const suspects = (await differencesAt(consumer, cases, ['cases'])).map(({ folder }) => folder);
  consumer.write(Object.fromEntries(suspects.map((folder) => [`${folder}/tsconfig.json`, TSCONFIG])));
  return suspects.length > 0 ? differencesAt(consumer, cases, suspects) : [];
}
