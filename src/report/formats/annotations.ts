import { createHash } from 'node:crypto';
import type { ESLint } from 'eslint';
import type { Cause } from '../../core/cause.js';
import type { Checklist, Location } from '../../core/checklist.js';
import type { Message } from '../../core/message.js';
import { NAMESPACE } from '../../core/package-info.js';
import { describePlace, isComplete, lackingPlaces, progressOf } from '../checklists.js';
import { FORGOTTEN_RULE } from '../list-messages.js';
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

/** One on the line of each new field that a place lacks. That line is in the diff, and its places seldom are. */
export function fieldAnnotationsOf(checklists: readonly Checklist[], root: string): Annotation[] {
  const fingerprintOf = fingerprinter();
  return checklists
    .filter((checklist) => !isComplete(checklist))
    .map((checklist) => {
      const { owner, field, declaration } = checklist;
      const places = lackingPlaces(checklist);
      const more = places.length > MOST_PLACES ? ` The first ${String(MOST_PLACES)} follow.` : '';
      return {
        ...declaration,
        ruleId: `${NAMESPACE}/${FORGOTTEN_RULE}`,
        level: 'warning',
        text: `\`${field}\` ${progressOf(checklist)}: it is new in \`${owner}\`.${more}`,
        related: places
          .slice(0, MOST_PLACES)
          .map((place) => ({ ...place, message: `Not in the ${describePlace(place)}` })),
        fingerprint: fingerprintOf(hostPath(root, declaration.filePath), owner, field),
      };
    });
}
