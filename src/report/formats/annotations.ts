import { createHash } from 'node:crypto';
import type { ESLint } from 'eslint';
import type { Cause } from '../../core/cause.js';
import type { Checklist, Location } from '../../core/checklist.js';
import type { Message } from '../../core/message.js';
import { NAMESPACE } from '../../core/package-info.js';
import { cautionsOf, describePlace, progressOf } from '../checklist-words.js';
import { hasOpenPlaces, isOldName, isOpen, orderedPlaces, reportedName, ruleOf } from '../checklists.js';
import { hostPath, levelOf, reportedIn } from '../reported.js';

const FINGERPRINT_DIGITS = 16;
/** GitHub cuts a long annotation short, and each place has one of its own anyway. */
const MOST_PLACES = 40;

/** What a code host is to show on a line. */
export interface Annotation extends Location {
  readonly end?: { readonly line: number; readonly column: number };
  /** A syntax error has none. */
  readonly ruleId: string | undefined;
  readonly level: 'error' | 'warning';
  readonly text: string;
  /** The other places that it speaks of, each with a sentence. */
  readonly related: readonly Cause[];
  /** Stays the same when lines move. */
  readonly fingerprint: string;
}

/** Numbers the annotations that would get the same fingerprint, since code hosts would merge them. */
function fingerprinter(): (...traits: unknown[]) => string {
  const counts = new Map<string, number>();
  return (...traits) => {
    const digest = createHash('sha256').update(JSON.stringify(traits)).digest('hex').slice(0, FINGERPRINT_DIGITS);
    counts.set(digest, (counts.get(digest) ?? 0) + 1);
    return `${digest}:${String(counts.get(digest))}`;
  };
}

/** A message ends with the sentence that cites other code. Here that code becomes a related place. */
function withRelated({ message, finding, cause }: Message): Pick<Annotation, 'text' | 'related'> {
  const citation = finding?.cited ? (finding.data.evidence ?? '') : '';
  return {
    text: message.slice(0, message.length - citation.length),
    related: [finding?.cited ?? [], cause ?? []].flat(),
  };
}

/** One for each message. */
export function annotationsOf(results: readonly ESLint.LintResult[], root: string): Annotation[] {
  const fingerprintOf = fingerprinter();
  return results.flatMap((result) => {
    const lines = result.source?.split(/\r\n|[\r\n\u2028\u2029]/) ?? [];
    return reportedIn([result]).map(({ message, filePath, line, column }) => {
      const { ruleId, endLine, endColumn, finding } = message;
      const end = endLine && endColumn ? { line: endLine, column: endColumn } : undefined;
      const underlined = lines[line - 1]?.slice(column - 1, end?.line === line ? end.column - 1 : undefined);
      const subject = finding?.route?.field ?? message.message;
      const fingerprint = fingerprintOf(ruleId, hostPath(root, filePath), subject, underlined?.replace(/\s+/g, ''));
      const place = { filePath, line, column, end };
      return { ...place, ruleId: ruleId ?? undefined, level: levelOf(message), ...withRelated(message), fingerprint };
    });
  });
}

function eventOf({ owner, field, change }: Checklist): string {
  if (change === 'renamed') return `it is now \`${field}\` in \`${owner}\``;
  return `it ${change === 'removed' ? 'was removed from' : 'is new in'} \`${owner}\``;
}

/**
 * One on the line of each changed field that a place has not followed. That line is in the diff, and its places seldom
 * are. A new list is in the diff itself.
 */
export function fieldAnnotationsOf(checklists: readonly Checklist[], root: string): Annotation[] {
  const fingerprintOf = fingerprinter();
  return checklists
    .filter((checklist) => checklist.change !== 'repeated' && hasOpenPlaces(checklist))
    .map((checklist) => {
      const { owner, declaration } = checklist;
      const field = reportedName(checklist);
      const places = orderedPlaces(checklist).filter(isOpen);
      const more = places.length > MOST_PLACES ? ` The first ${String(MOST_PLACES)} follow.` : '';
      const state = isOldName(checklist) ? 'Still' : 'Not';
      return {
        ...declaration,
        ruleId: `${NAMESPACE}/${ruleOf(checklist)}`,
        level: 'warning',
        text:
          [`\`${field}\` ${progressOf(checklist)}: ${eventOf(checklist)}.`, ...cautionsOf(checklist)].join(' ') + more,
        related: places
          .slice(0, MOST_PLACES)
          .map((place) => ({ ...place, message: `${state} in the ${describePlace(place)}` })),
        fingerprint: fingerprintOf(hostPath(root, declaration.filePath), owner, field),
      };
    });
}
