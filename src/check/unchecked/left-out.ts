import path from 'node:path';
import { shown } from '../../core/paths.js';
import { counted, listed } from '../../core/words.js';
import type { SoughtField } from '../../lists/new-fields.js';

/** Why the command does not check a file. */
export type Omission = 'component' | 'unlisted' | 'javascript' | 'generated' | 'minified';

const WORDING: Readonly<Record<Omission, (files: readonly string[]) => readonly [what: string, remedy: string]>> = {
  component(files) {
    const kinds = [...new Set(files.map((file) => path.extname(file)))].sort().join(' or ');
    const remedy = "For those, run the rules in ESLint, with the framework's parser.";
    return [`the conversions in ${counted(files.length, `${kinds} file`)}`, remedy];
  },
  unlisted: ({ length }) => [
    `${counted(length, 'file')} in no project`,
    'Add to `include` in a tsconfig (JavaScript needs `allowJs`), or name another tsconfig with `--project`.',
  ],
  javascript: ({ length }) => [
    counted(length, 'JavaScript file'),
    'Set `checkJs` in the tsconfig, or start a file with `// @ts-check`.',
  ],
  generated: ({ length }) => [
    counted(length, 'generated file'),
    'The `includeGenerated` setting of an ESLint config brings them in.',
  ],
  minified: ({ length }) => [
    counted(length, 'minified or bundled file'),
    'Have git ignore what a build writes, or pass `--exact`.',
  ],
};

/** The files that the command leaves out on purpose. */
export class LeftOut {
  private readonly omissions = new Map<string, Omission>();

  constructor(private readonly cwd: string) {}

  add(omission: Omission, file: string): void {
    this.omissions.set(shown(this.cwd, file), omission);
  }

  get notices(): string[] {
    return Object.entries(WORDING).flatMap(([omission, word]) => {
      const files = [...this.omissions].flatMap(([file, each]) => (each === omission ? file : [])).sort();
      if (files.length === 0) return [];
      const [what, remedy] = word(files);
      return `Not checked: ${what} (${listed(files)}). ${remedy}`;
    });
  }
}

export function componentNotices(components: readonly string[], cwd: string): string[] {
  const leftOut = new LeftOut(cwd);
  for (const file of components) leftOut.add('component', file);
  return leftOut.notices;
}

export function ungeneratedNotices(fields: readonly SoughtField[]): string[] {
  if (fields.length === 0) return [];
  const names = listed(fields.map(({ declaration, name }) => `\`${declaration.name}.${name}\``));
  return [
    `Not checked with types: ${names}, which the generated Prisma client does not have yet. Run \`prisma generate\`, and check again.`,
  ];
}

export const CUT_SHORT =
  'Not checked: the conversions furthest from a changed type, which much of the code depends on. `--exact` checks them all.';

/** Says why only the lists were checked. */
export function uncheckedNotice({ message }: Error): string {
  return `Not checked: the conversions. ${message.replace(/^found/, 'Found').replace(/\s*\n\s*/g, ' ')}`;
}
