import type { LintOptions, Sources } from '../support/lint.js';

/** Code that compiles, and every finding in its first file. The preset is `strict` unless `options` names another. */
export interface Case {
  readonly name: string;
  readonly sources: Sources;
  /** Sorted, in the form that `findings` gives: `lost lines[].price`. */
  readonly expected: readonly string[];
  readonly options?: LintOptions;
}

/** `«right»` is missing from the faulty twin; `«right→wrong»` is replaced in it. */
const PLANTED = /«([^→»]*)(?:→([^»]*))?»/g;

function replacePlanted(sources: Sources, replacement: string): Sources {
  if (typeof sources === 'string') return sources.replace(PLANTED, replacement);
  return Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, text.replace(PLANTED, replacement)]));
}

export function reported(name: string, expected: readonly string[], sources: Sources, options?: LintOptions): Case[] {
  return [{ name, sources, expected: expected.toSorted(), options }];
}

export function quiet(name: string, sources: Sources, options?: LintOptions): Case[] {
  return reported(name, [], sources, options);
}

/** Correct code that gets no finding, and the same code with the fault that its `«…»` marks plant. */
export function twins(name: string, expected: readonly string[], sources: Sources, options?: LintOptions): Case[] {
  if (!JSON.stringify(sources).includes('«')) throw new Error(`"${name}" plants no fault.`);
  return [
    ...quiet(`${name} (clean)`, replacePlanted(sources, '$1'), options),
    ...reported(`${name} (faulty)`, expected, replacePlanted(sources, '$2'), options),
  ];
}

const PEDANTIC: LintOptions = {
  preset: 'recommended',
  rules: Object.fromEntries(
    ['lost', 'unused-source', 'unset-target', 'crossed', 'leaked'].map((kind) => [
      `lost-fields/no-${kind}-fields`,
      ['error', { pedantic: true }],
    ]),
  ),
};

/** Code whose `«…»` marks hold the evidence for a reason: it is reported without that, and with it under `pedantic`. */
export function reasoned(name: string, expected: readonly string[], sources: Sources): Case[] {
  return [
    ...twins(name, expected, sources, { preset: 'recommended' }),
    ...reported(`${name} (pedantic)`, expected, replacePlanted(sources, '$1'), PEDANTIC),
  ];
}
