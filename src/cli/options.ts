import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { ChangeRequest } from '../changes/git/change.js';
import { cached } from '../core/cached.js';
import { PRESET_RULES } from '../core/presets.js';
import { nearest } from '../core/nearest.js';
import { UsageError } from '../core/usage-error.js';
import { canonical } from '../core/paths.js';

const FORMATS = ['pretty', 'json', 'sarif', 'github', 'gitlab', 'markdown', 'compact', 'agent'] as const;
const CHANGES = ['staged', 'changed', 'since'] as const;
const CHANGE_PURPOSES = { staged: 'for the next commit', changed: 'for the working tree', since: 'for a branch' };
const ANSWERS = ['review', 'accept-all'] as const;

export type Preset = keyof typeof PRESET_RULES;

export interface Options {
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  readonly preset: Preset | undefined;
  readonly format: (typeof FORMATS)[number];
  readonly maxWarnings: number;
  /** The change to judge, where only new findings are wanted. */
  readonly change: ChangeRequest | undefined;
  /** Compare two whole analyses, however little the change seems to reach. */
  readonly exact: boolean;
  readonly explain: boolean;
  /** The lines that `--explain FILE:LINE` asks about, by the canonical path. */
  readonly lines: ReadonlyMap<string, readonly number[]>;
  /** The flag that lets the command write to the user's files. */
  readonly answer: (typeof ANSWERS)[number] | undefined;
}

const FLAGS = {
  project: { type: 'string', short: 'p', multiple: true },
  preset: { type: 'string' },
  format: { type: 'string', short: 'f' },
  'max-warnings': { type: 'string' },
  staged: { type: 'boolean' },
  changed: { type: 'boolean' },
  since: { type: 'string' },
  exact: { type: 'boolean' },
  explain: { type: 'boolean' },
  review: { type: 'boolean' },
  'accept-all': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const SAMPLE_VALUES: Readonly<Record<string, string>> = {
  project: 'tsconfig.json',
  preset: 'strict',
  format: 'json',
  'max-warnings': '0',
  since: 'origin/main',
};

/** Node's own complaints suggest no flag, and refuse `--max-warnings -1`, which ESLint takes. */
function readFlags(args: readonly string[]): { flags: Map<string, string[]>; paths: string[] } {
  const { tokens, positionals } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const flags = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const guess = nearest(name, Object.keys(FLAGS));
      const remedy = guess === undefined ? 'See `lost-fields --help`.' : `Did you mean \`--${guess}\`?`;
      throw new UsageError(`unknown option \`${rawName}\`. ${remedy}`);
    }
    const sample = SAMPLE_VALUES[name];
    if (sample === undefined && value !== undefined) throw new UsageError(`\`${rawName}\` takes no value.`);
    if (sample !== undefined && (!value || (!inlineValue && /^-\D/.test(value))))
      throw new UsageError(`\`${rawName}\` needs a value, as in \`${rawName} ${sample}\`.`);
    flags.set(name, [...(flags.get(name) ?? []), value ?? '']);
  }
  return { flags, paths: positionals };
}

function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === value);
  if (choice !== undefined) return choice;
  throw new UsageError(`\`--${flag}\` cannot be \`${value}\`. Use one of: ${choices.join(', ')}.`);
}

function warningLimit(value = '-1'): number {
  if (value === '-1') return Infinity;
  if (/^\d+$/.test(value)) return Number(value);
  throw new UsageError(`\`--max-warnings\` needs a whole number, such as 0, but got \`${value}\`.`);
}

function answerIn(flags: ReadonlyMap<string, unknown>): Options['answer'] {
  const answer = ANSWERS.find((name) => flags.has(name));
  const rival = [...ANSWERS, 'explain', 'format', 'max-warnings'].find((name) => name !== answer && flags.has(name));
  if (answer && rival) throw new UsageError(`\`--${answer}\` cannot go with \`--${rival}\`. Run them one at a time.`);
  return answer;
}

/** Takes the line off `FILE:LINE`, or off `FILE:LINE:COLUMN` as reports print it, unless a file has that very name. */
function splitLines(given: readonly string[], cwd: string, explain: boolean): Pick<Options, 'paths' | 'lines'> {
  const lines = new Map<string, number[]>();
  const paths = given.map((name) => {
    const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/s.exec(name) ?? [];
    if (file === undefined || existsSync(path.resolve(cwd, name))) return name;
    if (!explain) throw new UsageError(`\`${name}\` names a line, which only \`--explain\` takes.`);
    if (Number(line) < 1) throw new UsageError(`\`${name}\` names no line: the first is 1.`);
    if (statSync(path.resolve(cwd, file), { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`\`${file}\` is a folder, and has no lines.`);
    cached(lines, canonical(path.resolve(cwd, file)), () => []).push(Number(line));
    return file;
  });
  return { paths, lines };
}

function changeIn(flags: ReadonlyMap<string, readonly string[]>): ChangeRequest | undefined {
  const [kind, rival] = CHANGES.filter((name) => flags.has(name));
  if (kind && rival)
    throw new UsageError(
      `use either \`--${kind}\`, ${CHANGE_PURPOSES[kind]}, or \`--${rival}\`, ${CHANGE_PURPOSES[rival]}, but not both.`,
    );
  if (!kind && flags.has('exact'))
    throw new UsageError('`--exact` goes with `--staged` or `--changed`. Without them, everything is checked anyway.');
  return kind === 'since' ? { kind, ref: flags.get(kind)?.at(-1) ?? '' } : kind && { kind };
}

function checkCombination({ change, explain, format }: Options): void {
  if (explain && change)
    throw new UsageError(
      '`--explain` describes the working tree. Run it without `--staged`, `--changed` and `--since`.',
    );
  if (explain && format !== 'pretty' && format !== 'json')
    throw new UsageError(`\`--explain\` has no ${format} format. Use \`--format pretty\` or \`--format json\`.`);
}

export function parseOptions(args: readonly string[], cwd: string): Options | 'help' | 'version' {
  const { flags, paths } = readFlags(args);
  if (flags.has('help')) return 'help';
  if (flags.has('version')) return 'version';
  if (paths.includes('')) throw new UsageError('a path is empty. Name a file or a folder, or give no path at all.');
  const last = (name: keyof typeof FLAGS): string | undefined => flags.get(name)?.at(-1);
  const preset = last('preset');
  const format = oneOf('format', last('format') ?? 'pretty', FORMATS);
  // An agent answers for its own changes, and never for the old code.
  if (format === 'agent' && !CHANGES.some((name) => flags.has(name))) flags.set('changed', []);
  const options = {
    cwd,
    ...splitLines(paths, cwd, flags.has('explain')),
    projects: flags.get('project') ?? [],
    preset: preset === undefined ? undefined : oneOf('preset', preset, Object.keys(PRESET_RULES) as Preset[]),
    format,
    maxWarnings: warningLimit(last('max-warnings')),
    change: changeIn(flags),
    exact: flags.has('exact') || flags.has('since'),
    explain: flags.has('explain'),
    answer: answerIn(flags),
  };
  checkCombination(options);
  return options;
}
