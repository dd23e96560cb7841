import { cached } from '../cached.js';
import { nearest } from '../nearest.js';
import { UsageError } from '../usage-error.js';

/** What goes under `settings['lost-fields']` in an ESLint config. */
export interface LostFieldsSettings {
  /** Globs on a field's name, its path, or `Type.path`. */
  ignoreFields?: readonly string[];
  /** JSDoc tags and decorators that excuse a field, wherever it is declared. Default: `['deprecated']`. */
  ignoreTags?: readonly string[];
  /** Globs on the names of functions to leave out. */
  ignoreFunctions?: readonly string[];
  /** Globs on the names of the only functions to check. */
  onlyFunctions?: readonly string[];
  /** How much two type names must overlap for a converter, from 0 to 1. */
  nameSimilarity?: number;
  /** The share of the namesakes that a conversion outside a converter must carry, from 0 to 1. Default: 0.5. */
  minCarriedShare?: number;
  /** Also check private and protected members. */
  includePrivate?: boolean;
  /** Also check parameterless methods. */
  includeMethods?: boolean;
  /** Also check files that are marked as generated. */
  includeGenerated?: boolean;
  /** A git ref, such as `origin/main`. In ESLint, a field is new until its merge base with `HEAD` has it. */
  since?: string;
}

export type Settings = Readonly<Required<LostFieldsSettings>>;

export const DEFAULT_SETTINGS: Settings = {
  ignoreFields: [],
  ignoreTags: ['deprecated'],
  ignoreFunctions: [],
  onlyFunctions: [],
  nameSimilarity: 0.7,
  minCarriedShare: 0.5,
  includePrivate: false,
  includeMethods: false,
  includeGenerated: false,
  since: 'HEAD',
};

const PLACE = "settings['lost-fields']";

function show(value: unknown): string {
  return typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : (value as number).toString();
}

function isName(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function complaintAboutList(value: unknown): string | undefined {
  if (Array.isArray(value) && value.every(isName)) return undefined;
  return `an array of non-empty strings, but is ${show(value)}.${isName(value) ? ` Did you mean [${show(value)}]?` : ''}`;
}

function complaintAboutShare(value: unknown): string | undefined {
  if (typeof value === 'number' && value >= 0 && value <= 1) return undefined;
  const number = typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
  const guess = Math.min(1, Math.max(0, number >= 10 && number <= 100 ? number / 100 : number));
  return `a number from 0 to 1, but is ${show(value)}.${Number.isNaN(guess) ? '' : ` Did you mean ${String(guess)}?`}`;
}

function complaintAboutSwitch(value: unknown): string | undefined {
  if (typeof value === 'boolean') return undefined;
  const guess = Boolean(value) && !['false', 'no', 'off'].includes(show(value).replaceAll('"', ''));
  return `true or false, but is ${show(value)}. Did you mean ${String(guess)}?`;
}

function complaintAboutRef(value: unknown): string | undefined {
  if (typeof value === 'string' && /^(?!-)\S+$/.test(value) && !/\.\.|\p{Cc}/u.test(value)) return undefined;
  const start = typeof value === 'string' ? /^([^\s-]\S*?)\.\.+(?:HEAD)?$/.exec(value)?.[1] : undefined;
  const guess = start === undefined ? '' : ` Did you mean ${show(start)}?`;
  return `one branch, tag or commit, such as "origin/main", but is ${show(value)}.${guess}`;
}

const COMPLAINTS: Readonly<Record<string, (value: unknown) => string | undefined>> = {
  number: complaintAboutShare,
  boolean: complaintAboutSwitch,
  string: complaintAboutRef,
  object: complaintAboutList,
};

function check(key: string, value: unknown): void {
  if (!Object.hasOwn(DEFAULT_SETTINGS, key)) {
    const guess = nearest(key, Object.keys(DEFAULT_SETTINGS), 1) ?? '';
    throw new UsageError(`${PLACE} has no setting \`${key}\`. Did you mean \`${guess}\`?`);
  }
  const complaint = COMPLAINTS[typeof DEFAULT_SETTINGS[key as keyof Settings]]?.(value);
  if (complaint) throw new UsageError(`${PLACE}.${key} must be ${complaint}`);
}

// Equal settings are one object, so that caches can be keyed by it.
const interned = new Map<string, Settings>();

/** Validates what the user wrote and fills in the defaults. */
export function resolveSettings(written: unknown): Settings {
  if (written === undefined) return DEFAULT_SETTINGS;
  if (typeof written !== 'object' || written === null || Array.isArray(written)) {
    throw new UsageError(`${PLACE} must be an object, such as { ignoreFields: ['audit.*'] }, but is ${show(written)}.`);
  }
  const entries = Object.entries(written).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) check(key, value);
  const settings: Settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(entries) };
  return cached(interned, JSON.stringify(settings), () => settings);
}
