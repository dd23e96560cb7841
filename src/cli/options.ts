import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../core/cached.js';
import { ANSWERS, type ChangeRequest, type Format, FORMATS, type Options, type Preset } from '../core/options.js';
import { canonical } from '../core/paths.js';
import { PRESET_RULES } from '../core/presets.js';
import { UsageError } from '../core/usage-error.js';
import { type Flag, type Flags, readFlags } from './flags.js';

const CHANGES = ['staged', 'changed', 'since'] as const;
const CHANGE_PURPOSES = { staged: 'for the next commit', changed: 'for the working tree', since: 'for a branch' };

/** The flags that each of these cannot go with. */
const RIVALS = new Map<Flag, readonly Flag[]>([
  ['review', ['accept-all', 'explain', 'format', 'max-warnings']],
  ['accept-all', ['explain', 'format', 'max-warnings']],
  ['field', [...CHANGES, ...ANSWERS, 'explain', 'max-warnings', 'preset', 'project']],
  ['no-types', ['exact', 'explain', 'field']],
  ['hints', ['explain', 'accept-all']],
]);

/** The flags that have only some of the formats. */
const FORMATS_OF = new Map<Flag, readonly Format[]>([
  ['explain', ['pretty', 'json']],
  ['field', ['pretty', 'json', 'markdown', 'compact', 'checklist']],
]);

function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === value);
  if (choice !== undefined) return choice;
  throw new UsageError(`\`--${flag}\` cannot be \`${value}\`. Use one of: ${choices.join(', ')}.`);
}

function wholeNumber(flag: Flag, value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new UsageError(`\`--${flag}\` needs a whole number, such as 0, but got \`${value}\`.`);
}

function warningLimit(value = '-1'): number {
  return value === '-1' ? Infinity : wholeNumber('max-warnings', value);
}

/** A plain run has no checklist, and needs types for all that it says. */
function checkNeedsChange(flags: Flags, format: Format): void {
  if (flags.has('field') || CHANGES.some((name) => flags.has(name))) return;
  if (flags.has('no-types'))
    throw new UsageError(
      '`--no-types` goes with `--changed`, `--staged` or `--since`. A check of old code needs types.',
    );
  const asked = flags.has('hints') ? '--hints' : format === 'checklist' && '--format checklist';
  if (asked) throw new UsageError(`\`${asked}\` goes with \`--changed\`, \`--staged\`, \`--since\` or \`--field\`.`);
}

function checkRivals(flags: Flags): void {
  for (const [flag, rivals] of RIVALS) {
    const rival = flags.has(flag) && rivals.find((name) => flags.has(name));
    if (rival) throw new UsageError(`\`--${flag}\` cannot go with \`--${rival}\`. Run them one at a time.`);
  }
  if (flags.has('like') && !flags.has('field'))
    throw new UsageError('`--like` goes with `--field`, as in `--field Order.coupon --like total`.');
}

function formatIn(flags: Flags): Format {
  const format = oneOf('format', flags.get('format')?.at(-1) ?? 'pretty', FORMATS);
  for (const [flag, formats] of FORMATS_OF)
    if (flags.has(flag) && !formats.includes(format))
      throw new UsageError(`\`--${flag}\` has no ${format} format. Use one of: ${formats.join(', ')}.`);
  return format;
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

function changeIn(flags: Flags, hasLines: boolean): ChangeRequest | undefined {
  const [kind, rival] = CHANGES.filter((name) => flags.has(name));
  if (kind && rival)
    throw new UsageError(
      `use either \`--${kind}\`, ${CHANGE_PURPOSES[kind]}, or \`--${rival}\`, ${CHANGE_PURPOSES[rival]}, but not both.`,
    );
  if (!kind && flags.has('exact'))
    throw new UsageError('`--exact` goes with `--staged` or `--changed`. Without them, everything is checked anyway.');
  // With a line, the change says which fields are new to the list there.
  if (kind && flags.has('explain') && (kind === 'staged' || !hasLines))
    throw new UsageError(`\`--explain\` describes the working tree. Run it without \`--${kind}\`.`);
  return kind === 'since' ? { kind, ref: flags.get(kind)?.at(-1) ?? '' } : kind && { kind };
}

export function parseOptions(args: readonly string[], cwd: string): Options | 'help' | 'version' {
  const { flags, paths } = readFlags(args);
  if (flags.has('help')) return 'help';
  if (flags.has('version')) return 'version';
  if (paths.includes('')) throw new UsageError('a path is empty. Name a file or a folder, or give no path at all.');
  const last = (name: Flag): string | undefined => flags.get(name)?.at(-1);
  const targets = splitLines(paths, cwd, flags.has('explain'));
  const preset = last('preset');
  checkRivals(flags);
  const format = formatIn(flags);
  // An agent is told only about its own changes, and never about old code.
  if (format === 'agent' && !CHANGES.some((name) => flags.has(name))) flags.set('changed', []);
  checkNeedsChange(flags, format);
  const hints = last('hints');
  return {
    cwd,
    ...targets,
    projects: flags.get('project') ?? [],
    preset: preset === undefined ? undefined : oneOf('preset', preset, Object.keys(PRESET_RULES) as Preset[]),
    format,
    maxWarnings: warningLimit(last('max-warnings')),
    change: changeIn(flags, targets.lines.size > 0),
    exact: flags.has('exact') || flags.has('since'),
    usesTypes: !flags.has('no-types'),
    hints: hints === undefined ? undefined : wholeNumber('hints', hints),
    fields: flags.get('field') ?? [],
    like: last('like'),
    explain: flags.has('explain'),
    answer: ANSWERS.find((name) => flags.has(name)),
  };
}
