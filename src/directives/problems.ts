import { nearest } from '../nearest.js';
import type { Attachment, FileVerdict } from '../judge/judge-file.js';
import { prefixLengthsFor } from '../judge/excuses.js';
import { coversPath } from '../settings/globs.js';
import type { SourceField } from '../trace/conversion.js';
import { type Directive, intendedKeyword, type NamedField } from './directives.js';

export type DirectiveProblem = { readonly directive: Directive } & (
  | { readonly kind: 'misspelt'; readonly intended: string }
  | { readonly kind: 'unknownField'; readonly name: NamedField; readonly intended: string | undefined }
  | { readonly kind: 'needless'; readonly name: NamedField }
  | { readonly kind: 'noFields' | 'unattached' | 'missingReason' }
);

function sourcePaths(fields: readonly SourceField[], prefix: readonly string[]): string[][] {
  return fields.flatMap(({ name, inner = [] }) => [[...prefix, name], ...sourcePaths(inner, [...prefix, name])]);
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

function problemWithName(attachment: Attachment, name: NamedField, paths: readonly string[][]): DirectiveProblem[] {
  const { directive, objects } = attachment;
  if (paths.some((path) => coversPath(name.text, path))) return [{ directive, kind: 'needless', name }];
  // What cannot be seen may well have the field.
  if (objects.some(({ unknowns, sources }) => unknowns.length > 0 || sources.some(({ isOpen }) => isOpen))) return [];
  const dotted = paths.map((path) => path.join('.'));
  const intended = dotted.find((path) => path.endsWith(`.${name.text}`)) ?? nearest(name.text, dotted);
  return [{ directive, kind: 'unknownField', name, intended }];
}

function problemsOf(attachment: Attachment, usedNames: ReadonlySet<NamedField>): DirectiveProblem[] {
  const { directive, objects } = attachment;
  if (!directive.verb) return [{ directive, kind: 'misspelt', intended: intendedKeyword(directive.keyword.text) }];
  if (directive.verb === 'ignore' && directive.fields.length === 0) return [{ directive, kind: 'noFields' }];
  if (objects.length === 0) return [{ directive, kind: 'unattached' }];
  const idle = directive.fields.filter((name) => !usedNames.has(name));
  const paths = idle.length > 0 ? knownPaths(attachment) : [];
  return idle.flatMap((name) => problemWithName(attachment, name, paths));
}

/** What is wrong with a file's directives. `missingReason` is listed whether or not a config asks for reasons. */
export function directiveProblems({ attachments, usedNames }: FileVerdict): DirectiveProblem[] {
  return attachments.flatMap((attachment) => {
    const { directive } = attachment;
    const needsReason = (directive.verb === 'ignore' || directive.verb === 'skip') && directive.reason === undefined;
    return [
      ...problemsOf(attachment, usedNames),
      ...(needsReason ? [{ directive, kind: 'missingReason' as const }] : []),
    ];
  });
}
