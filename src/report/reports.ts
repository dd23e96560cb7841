import type { Analysis } from '../analyse.js';
import type { Finding, FindingKind } from '../judge/finding.js';
import type { Span } from '../span.js';
import type { Scope } from '../trace/trace-file.js';
import type ts from '../typescript.cjs';
import { type Message, messageFor } from './messages.js';
import { Adviser } from './suggestions/adviser.js';
import type { Suggestion } from './suggestions/suggestion.js';

/** The findings that one rule reports. */
export interface Request {
  readonly kind: FindingKind;
  readonly scope?: Scope;
  readonly placeholders?: boolean;
}

/** A finding in words and offsets. It holds no node and no type. */
export interface Report extends Message {
  /** The position of the request that it answers. */
  readonly request: number;
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
}

/** Whether the rule for a finding's kind reports it under these options. */
export function isReported(finding: Finding, { scope, placeholders }: Omit<Request, 'kind'>): boolean {
  if (finding.kind === 'lost') return !finding.isPlaceholder || placeholders === true;
  return finding.kind === 'crossed' || finding.inConverter || scope === 'all';
}

export function reportsOf(
  program: ts.Program,
  file: ts.SourceFile,
  { verdicts }: Analysis,
  requests: readonly Request[],
): Report[] {
  return requests.flatMap((wanted, request) => {
    let adviser: Adviser | undefined;
    return verdicts.flatMap((verdict) => {
      const reported = verdict.findings.filter((one) => one.kind === wanted.kind && isReported(one, wanted));
      if (reported.length === 0) return [];
      adviser ??= new Adviser(program, file, verdicts);
      return adviser.adviseOn(verdict, reported).map(([finding, { suggestions, renamed }]) => ({
        ...messageFor(finding, renamed),
        request,
        span: finding.span,
        suggestions,
      }));
    });
  });
}
