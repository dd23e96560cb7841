import { cached } from '../../core/cached.js';
import { type Directive, intendedKeyword, type NamedField } from '../../core/directives/directives.js';
import { type SourceField, type TargetObject, unknownsOf } from '../map/conversion.js';
import { nearest } from '../../core/nearest.js';
import { coversPath } from '../../core/settings/globs.js';
import { prefixLengthsFor } from './excuses.js';
import type { Mismatch } from './mismatch.js';
import type { Attachment, FileVerdict } from './judge-file.js';

export type DirectiveProblem = { readonly directive: Directive } & (
  | { readonly kind: 'misspelt'; readonly intended: string }
  | {
      readonly kind: 'unknownField';
      readonly name: NamedField;
      readonly intended: string | undefined;
      /** The intended name would excuse a finding. */
      readonly wouldExcuse: boolean;
      /** The type that a `lost-fields-all` beside it names, where there is no conversion. */
      readonly typeName?: string;
    }
  | { readonly kind: 'needless'; readonly name: NamedField }
  | { readonly kind: 'noFields' | 'needlessSkip' | 'unattached' | 'missingReason' }
);

function sourcePaths(fields: readonly SourceField[], prefix: readonly string[]): string[][] {
  return fields.flatMap(({ name, inner }) => [
    [...prefix, name],
    ...sourcePaths(inner()?.fields ?? [], [...prefix, name]),
  ]);
}

/** Every path that a directive could name. */
function knownPaths({ directive, objects }: Attachment): string[][] {
  return objects.flatMap((object) => {
    const lengths = prefixLengthsFor(object, objects, directive.comment);
    const own = [
      ...object.slots.map(({ field }) => field),
      ...object.spreads.flatMap(({ extraFields }) => extraFields),
    ];
    return [
      ...lengths.flatMap((length) => own.map(({ name }) => [...object.path.slice(length), name])),
      ...object.sources.flatMap(({ fields, path }) => [
        ...sourcePaths(fields, path),
        ...(lengths.includes(object.path.length) ? sourcePaths(fields, []) : []),
      ]),
    ];
  });
}

/** The findings in the objects that a directive reaches. */
interface Reached {
  readonly reported: readonly Mismatch[];
  readonly excused: readonly Mismatch[];
}

function problemsWithNames(
  attachment: Attachment,
  names: readonly NamedField[],
  { reported }: Reached,
): DirectiveProblem[] {
  const { directive, objects } = attachment;
  const paths = names.length > 0 ? knownPaths(attachment) : [];
  // What cannot be seen may well have the field.
  const isOpen = objects.some(
    (object) => unknownsOf(object).length > 0 || object.sources.some((source) => source.isOpen),
  );
  return names.flatMap((name): DirectiveProblem[] => {
    if (paths.some((path) => coversPath(name.text, path))) return [{ directive, kind: 'needless', name }];
    if (isOpen) return [];
    // A field that is reported is the likelier one to have been meant.
    const unexcused = likeliest(
      name.text,
      reported.map(({ path }) => path),
    );
    const intended = unexcused ?? likeliest(name.text, paths);
    return [{ directive, kind: 'unknownField', name, intended, wouldExcuse: unexcused !== undefined }];
  });
}

function likeliest(name: string, paths: readonly (readonly string[])[]): string | undefined {
  const dotted = paths.map((path) => path.join('.'));
  return dotted.find((path) => path.endsWith(`.${name}`)) ?? nearest(name, dotted);
}

function problemsOf(attachment: Attachment, usedNames: ReadonlySet<NamedField>, reached: Reached): DirectiveProblem[] {
  const { directive, objects } = attachment;
  if (!directive.verb) return [{ directive, kind: 'misspelt', intended: intendedKeyword(directive.keyword.text) }];
  // `no-incomplete-lists` reports its faults, as errors.
  if (directive.verb === 'all') return [];
  if (directive.verb === 'ignore' && directive.fields.length === 0) return [{ directive, kind: 'noFields' }];
  if (objects.length === 0) return [{ directive, kind: 'unattached' }];
  if (directive.verb === 'skip') {
    const isNeedless = reached.excused.length === 0 && objects.every((object) => unknownsOf(object).length === 0);
    return isNeedless ? [{ directive, kind: 'needlessSkip' }] : [];
  }
  const idle = directive.fields.filter((name) => !usedNames.has(name));
  return problemsWithNames(attachment, idle, reached);
}

function byObject(mismatches: readonly Mismatch[]): (attachment: Attachment) => Mismatch[] {
  const groups = new Map<TargetObject, Mismatch[]>();
  for (const mismatch of mismatches) cached(groups, mismatch.object, () => []).push(mismatch);
  return ({ objects }) => objects.flatMap((object) => groups.get(object) ?? []);
}

/** What is wrong with a file's directives. `missingReason` is listed whether or not a config asks for reasons. */
export function directiveProblems({ verdicts, attachments, usedNames }: FileVerdict): DirectiveProblem[] {
  if (attachments.length === 0) return [];
  const reportedIn = byObject(verdicts.flatMap(({ mismatches }) => mismatches));
  const excusedIn = byObject(verdicts.flatMap(({ excused }) => [...excused.keys()]));
  return attachments.flatMap((attachment) => {
    const { directive } = attachment;
    const needsReason = (directive.verb === 'ignore' || directive.verb === 'skip') && directive.reason === undefined;
    return [
      ...problemsOf(attachment, usedNames, { reported: reportedIn(attachment), excused: excusedIn(attachment) }),
      ...(needsReason ? [{ directive, kind: 'missingReason' as const }] : []),
    ];
  });
}
