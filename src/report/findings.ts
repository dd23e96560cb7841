import type { Analysis } from '../conversions/analyse.js';
import { type DirectiveProblem, directiveProblems } from '../conversions/judge/directive-problems.js';
import { fieldsOfMismatch, labelOfMismatch, type Mismatch, type MismatchKind } from '../conversions/judge/mismatch.js';
import { isReported, type RuleOptions } from '../conversions/judge/rule-options.js';
import { once } from '../core/cached.js';
import { directivesOf } from '../core/directives/directives.js';
import { type FieldRoute, type Finding, type Identity, identityOf, type Wording } from '../core/finding.js';
import type { Message } from '../core/message.js';
import type { Settings } from '../core/settings/settings.js';
import type ts from '../core/typescript.cjs';
import { Adviser } from '../edits/adviser.js';
import { suggestionsForProblem } from '../edits/directives/directive-edits.js';
import { citedPlaceOf } from './citation.js';
import { problemsBesideLists } from './directives-at-lists.js';
import { incompleteFindings } from './incomplete-findings.js';
import { messageFor } from './messages.js';
import { namesAndRanks } from './ranks.js';

export const RULE_OF_KIND: Readonly<Record<MismatchKind, string>> = {
  lost: 'no-lost-fields',
  unused: 'no-unused-source-fields',
  unset: 'no-unset-target-fields',
  crossed: 'no-crossed-fields',
  leaked: 'no-leaked-fields',
};

/** A file with its types, and the one analysis of it that all rules share. */
export interface AnalysedFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly settings: Settings;
  readonly analysis: Analysis;
}

export interface DirectiveOptions {
  /** Require `-- reason` after `lost-fields-ignore` and `lost-fields-skip`. Default: `false`. */
  requireReason?: boolean;
}

export type TypedRuleOptions = RuleOptions & DirectiveOptions;

type Link = (identity: Identity, mismatch: Mismatch) => void;
type Check = (subject: AnalysedFile, options: TypedRuleOptions) => Finding[];

/** A finding outlives its Program, which a strong reference to its mismatch would keep alive. */
const mismatches = new WeakMap<Identity, WeakRef<Mismatch>>();

/**
 * Lets `mismatchOf` find it. Only the command asks for that: even a weak reference holds on until the event loop turns,
 * which it never does for one who calls ESLint's `Linter` in a loop.
 */
export function linkToMismatch(identity: Identity, mismatch: Mismatch): void {
  mismatches.set(identity, new WeakRef(mismatch));
}

/** What a message was made from, while its file's analysis is at hand. One about a list or a directive has none. */
export function mismatchOf({ finding }: Message): Mismatch | undefined {
  return finding?.identity && mismatches.get(finding.identity)?.deref();
}

/** The message that each mismatch has become. */
export function byMismatch<Each extends Message>(messages: readonly Each[]): Map<Mismatch | undefined, Each> {
  return new Map(messages.map((message) => [mismatchOf(message), message]));
}

function routeOf(mismatch: Mismatch, { data }: Wording): FieldRoute {
  const { kind } = mismatch;
  const field = mismatch.path.join('.');
  return {
    field,
    verdict: kind === 'leaked' ? 'leaks' : kind,
    from: kind === 'unset' ? undefined : kind === 'crossed' ? data.used : labelOfMismatch(mismatch),
    to: kind === 'lost' || kind === 'unused' ? undefined : field,
    sensitivity: fieldsOfMismatch(mismatch)
      .map(({ sensitivity }) => sensitivity)
      .find(Boolean),
  };
}

function fieldFindings(subject: AnalysedFile, kind: MismatchKind, options: RuleOptions, link?: Link): Finding[] {
  const { program, file, analysis } = subject;
  const adviser = once(() => new Adviser(program, file, analysis.verdicts));
  const sites = once(() =>
    namesAndRanks(analysis.verdicts, ({ conversion: { objects } }) => {
      const [root] = objects;
      return [root?.className, root?.functionName, root?.typeName];
    }),
  );
  return analysis.verdicts.flatMap((verdict) => {
    const reported = verdict.mismatches.filter((mismatch) => mismatch.kind === kind && isReported(mismatch, options));
    const advice = reported.length > 0 ? adviser().adviseOn(verdict, reported) : [];
    return advice.map(([mismatch, { suggestions, renamed }]): Finding => {
      const { object, path, span } = mismatch;
      const wording = messageFor(mismatch, renamed);
      const identity = identityOf(sites().get(verdict) ?? [], [verdict.conversion.objects.indexOf(object), kind, path]);
      link?.(identity, mismatch);
      return {
        rule: RULE_OF_KIND[kind],
        state: 'reported',
        ...wording,
        span: { start: span.start, end: span.end },
        suggestions,
        identity,
        route: routeOf(mismatch, wording),
        cited: citedPlaceOf(mismatch),
      };
    });
  });
}

/** It has no words, since nothing prints them, and the search for their evidence is slow. */
export function excusedFindingOf({ kind, span: { start, end } }: Mismatch): Finding {
  return {
    rule: RULE_OF_KIND[kind],
    state: 'excused',
    messageId: kind,
    data: {},
    span: { start, end },
    suggestions: [],
  };
}

function wordingOf(problem: DirectiveProblem, name: string): Wording {
  const intended = 'intended' in problem ? problem.intended : undefined;
  const data = { name, ...(intended !== undefined && { intended }) };
  if (problem.kind !== 'unknownField') return { messageId: problem.kind, data };
  if (problem.typeName === undefined)
    return { messageId: intended === undefined ? 'unknownField' : 'misspeltField', data };
  const hint = intended === undefined ? '' : ` Did you mean \`${intended}\`?`;
  return { messageId: 'unlistedField', data: { name, type: problem.typeName, hint } };
}

function directiveFindings(subject: AnalysedFile, { requireReason }: DirectiveOptions): Finding[] {
  const { file, analysis } = subject;
  return directiveProblems(analysis)
    .flatMap((problem) => problemsBesideLists(problem, subject))
    .filter(({ kind }) => kind !== 'missingReason' || requireReason)
    .map((problem) => {
      const { text: name, start, end } = 'name' in problem ? problem.name : problem.directive.keyword;
      return {
        rule: 'valid-directives',
        state: 'reported',
        ...wordingOf(problem, name),
        span: { start, end },
        suggestions: suggestionsForProblem(file, problem),
      };
    });
}

/** What `lost-fields-all` marks may be a function, and is known by the rank of its directive. */
function markedListFindings({ program, file, settings }: AnalysedFile): Finding[] {
  return incompleteFindings(program, file, settings).map((finding) => {
    const { route, span, data } = finding;
    const rank = directivesOf(file).filter(({ verb, comment }) => verb === 'all' && comment.start < span.start).length;
    return route ? { ...finding, identity: identityOf(['all', data.type, rank], [route.field]) } : finding;
  });
}

/** The rules that need types but are not about the fields of a conversion. */
export const OTHER_CHECKS: Readonly<Record<string, Check>> = {
  'no-incomplete-lists': markedListFindings,
  'valid-directives': directiveFindings,
};

/** What one of the rules that need types reports in a file. ESLint and the command both come here. */
export function findingsOf(rule: string, subject: AnalysedFile, options: TypedRuleOptions, link?: Link): Finding[] {
  const kind = (Object.keys(RULE_OF_KIND) as MismatchKind[]).find((each) => RULE_OF_KIND[each] === rule);
  return kind ? fieldFindings(subject, kind, options, link) : (OTHER_CHECKS[rule]?.(subject, options) ?? []);
}
