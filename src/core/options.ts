import type { PRESET_RULES } from './presets.js';

export const FORMATS = [
  'pretty',
  'json',
  'sarif',
  'github',
  'gitlab',
  'markdown',
  'compact',
  'checklist',
  'agent',
] as const;
export const ANSWERS = ['review', 'accept-all'] as const;

export type Format = (typeof FORMATS)[number];

/** The index against `HEAD`, the working tree against `HEAD`, or the working tree against its merge base with a ref. */
export type ChangeRequest = { readonly kind: 'staged' | 'changed' } | { readonly kind: 'since'; readonly ref: string };

export type Preset = keyof typeof PRESET_RULES;

/** What the command was asked for. */
export interface Options {
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  readonly preset: Preset | undefined;
  readonly format: Format;
  readonly maxWarnings: number;
  /** The change to judge, where only new findings are wanted. */
  readonly change: ChangeRequest | undefined;
  /** Compare two whole analyses, however little the change seems to reach. */
  readonly exact: boolean;
  /** False where a change is to be judged from syntax alone. */
  readonly usesTypes: boolean;
  /** How many hints to give for each field name, if the user has said so. */
  readonly hints: number | undefined;
  /** What `--field` asks about, each as `Order.coupon`. */
  readonly fields: readonly string[];
  /** A sibling of those fields, whose places are wanted. */
  readonly like: string | undefined;
  readonly explain: boolean;
  /** The lines that `--explain FILE:LINE` asks about, by the canonical path. */
  readonly lines: ReadonlyMap<string, readonly number[]>;
  /** The flag that lets the command write to the user's files. */
  readonly answer: (typeof ANSWERS)[number] | undefined;
}
