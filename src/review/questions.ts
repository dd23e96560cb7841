import type { Linter } from 'eslint';
import { analyseFile } from '../conversions/analyse.js';
import type { Finding } from '../conversions/judge/mismatch.js';
import type { Verdict } from '../conversions/judge/judge-file.js';
import { findingsByMessage } from '../check/lint/message-findings.js';
import { type Subject, type Survey, surveyFile } from '../check/lint/survey.js';

/** A finding that waits for an answer. */
export interface Item {
  /** The same for this finding after its file has been edited. */
  readonly id: string;
  readonly finding: Finding;
  readonly message: Linter.LintMessage;
}

/** One conversion and its reported findings. */
export interface Question {
  /** The same for this conversion after its file has been edited. */
  readonly key: string;
  readonly survey: Survey;
  readonly verdict: Verdict;
  readonly items: readonly Item[];
}

/** A directive widens the analysis of its file. Starting wide keeps the first answer from renumbering conversions. */
export function wideSurveyOf(subject: Subject): Survey {
  analyseFile(subject.program, subject.file, subject.config.settings, 'all');
  return surveyFile(subject);
}

/** Positions move with every answer, so a conversion is known by its names, and its rank among those that share them. */
function keysOf(verdicts: readonly Verdict[]): Map<Verdict, string> {
  const counts = new Map<string, number>();
  return new Map(
    verdicts.map((verdict) => {
      const [root] = verdict.conversion.objects;
      const names = JSON.stringify([root?.className, root?.functionName, root?.typeName]);
      const rank = (counts.get(names) ?? 0) + 1;
      counts.set(names, rank);
      return [verdict, names + String(rank)];
    }),
  );
}

/** The conversions that the messages are about, in the order of the file. */
export function questionsOf(survey: Survey, messages: readonly Linter.LintMessage[]): Question[] {
  const messageOf = new Map([...findingsByMessage(survey, messages)].map(([message, finding]) => [finding, message]));
  const questions = [...keysOf(survey.analysis.verdicts)].map(([verdict, key]) => {
    const items = verdict.findings.flatMap((finding) => {
      const { kind, object, path } = finding;
      const id = key + JSON.stringify([verdict.conversion.objects.indexOf(object), kind, path]);
      const message = messageOf.get(finding);
      return message ? { id, finding, message } : [];
    });
    items.sort((a, b) => b.message.severity - a.message.severity || a.finding.span.start - b.finding.span.start);
    return { key, survey, verdict, items };
  });
  const startOf = ({ items }: Question): number => items[0]?.finding.span.start ?? 0;
  return questions.filter(({ items }) => items.length > 0).sort((a, b) => startOf(a) - startOf(b));
}
