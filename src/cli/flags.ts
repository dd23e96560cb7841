import { parseArgs } from 'node:util';
import { nearest } from '../core/nearest.js';
import { UsageError } from '../core/usage-error.js';

export const FLAGS = {
  project: { type: 'string', short: 'p', multiple: true },
  preset: { type: 'string' },
  format: { type: 'string', short: 'f' },
  'max-warnings': { type: 'string' },
  staged: { type: 'boolean' },
  changed: { type: 'boolean' },
  since: { type: 'string' },
  exact: { type: 'boolean' },
  'no-types': { type: 'boolean' },
  hints: { type: 'string' },
  field: { type: 'string', multiple: true },
  like: { type: 'string' },
  explain: { type: 'boolean' },
  review: { type: 'boolean' },
  'accept-all': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Flag = keyof typeof FLAGS;

/** The values of each flag that was given. A flag that takes none has empty ones. */
export type Flags = ReadonlyMap<Flag, readonly string[]>;

const SAMPLE_VALUES: Readonly<Record<string, string>> = {
  project: 'tsconfig.json',
  preset: 'strict',
  format: 'json',
  'max-warnings': '0',
  since: 'origin/main',
  hints: '10',
  field: 'Order.coupon',
  like: 'total',
};

function isFlag(name: string): name is Flag {
  return Object.hasOwn(FLAGS, name);
}

/** Node's own complaints suggest no flag, and refuse `--max-warnings -1`, which ESLint takes. */
export function readFlags(args: readonly string[]): { flags: Map<Flag, string[]>; paths: string[] } {
  const { tokens, positionals } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const flags = new Map<Flag, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!isFlag(name)) {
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

function isFormatFlag(flag: string): boolean {
  return flag === '-f' || (flag.startsWith('--') && nearest(flag.slice(2), ['format']) !== undefined);
}

/** Whether the arguments ask for `--format agent`, even if they are misspelt or cannot be parsed. */
export function asksForAgentFormat(args: readonly string[]): boolean {
  const words = args.flatMap((arg) => /^(--[^=]+(?==)|-f)=?(.+)$/.exec(arg)?.slice(1) ?? arg);
  return words.some((word, index) => word === 'agent' && isFormatFlag(words[index - 1] ?? ''));
}
