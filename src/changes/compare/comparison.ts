import { cached } from '../../core/cached.js';
import type { Mismatch } from '../../conversions/judge/mismatch.js';
import type { Message } from '../../core/message.js';
import type ts from '../../core/typescript.cjs';
import { lintFile } from '../../lint/lint-file.js';
import { mismatchesByMessage } from '../../lint/message-mismatches.js';
import { type Survey, surveyFile } from '../../lint/survey.js';
import { findCause } from './causes.js';
import { type Ancestor, Lineage } from './lineage.js';
import type { Past } from './past.js';
import { upgradeBehind } from './upgrades.js';

/** A message of the present, with the finding behind it. */
export interface Report {
  readonly message: Message;
  readonly mismatch: Mismatch | undefined;
}

function mayDisableRules({ text }: ts.SourceFile): boolean {
  return /eslint-disable|\/\*\s*eslint\s/.test(text);
}

/** A parsing error is one problem, however it is worded as the file changes. */
function keyOfFault({ finding }: Message): string {
  return JSON.stringify([finding?.messageId, finding?.data]);
}

/** Tells a project's new reports from those that it had at one base. */
export class Comparison {
  private readonly lineage: Lineage;
  private readonly reportedBefore = new Map<Survey, Promise<Set<Mismatch>>>();

  constructor(readonly past: Past) {
    this.lineage = new Lineage(past);
  }

  /** Whether the engine alone shows that a file has nothing new, which spares it ESLint. */
  isSettled(survey: Survey): boolean {
    const isChanged = this.past.isChanged(survey.file);
    const oldFaults = survey.faults.length > 0 && !isChanged ? (this.oldSurveyOf(survey)?.faults ?? []) : [];
    if (survey.faults.some((fault) => !oldFaults.includes(fault))) return false;
    const ancestors = this.lineage.ancestorsIn(survey);
    return survey.mismatches.every((mismatch) => {
      const ancestor = ancestors.get(mismatch);
      return ancestor && !(isChanged && mayDisableRules(ancestor.survey.file)) && !upgradeBehind(mismatch, this.past);
    });
  }

  /** The reports that the base did not have, each with its cause. */
  async keepNew(survey: Survey, reports: readonly Report[]): Promise<Report[]> {
    const { file } = survey;
    const ancestors = this.lineage.ancestorsIn(survey);
    const oldFaults = reports.some(({ mismatch }) => !mismatch) ? await this.oldFaultsOf(survey) : [];
    const kept: Report[] = [];
    for (const { message, mismatch } of reports) {
      const ancestor = mismatch && ancestors.get(mismatch);
      const oldFault = mismatch ? -1 : oldFaults.indexOf(keyOfFault(message));
      if (oldFault >= 0) oldFaults.splice(oldFault, 1);
      else if (ancestor && (await this.wasReported(ancestor))) {
        const cause = upgradeBehind(mismatch, this.past);
        if (cause) kept.push({ mismatch, message: { ...message, severity: 1, cause } });
      } else {
        const position = mismatch?.span.start ?? (file.getLineStarts()[message.line - 1] ?? 0) + message.column;
        kept.push({
          mismatch,
          message: { ...message, cause: message.cause ?? findCause(file, position, mismatch, this.past) },
        });
      }
    }
    return kept;
  }

  private oldSurveyOf({ file, config }: Survey): Survey | undefined {
    const old = this.past.versionOf(file);
    return old && surveyFile({ program: this.past.program, file: old, config });
  }

  private async oldFaultsOf(survey: Survey): Promise<string[]> {
    const old = this.oldSurveyOf(survey);
    if (!old || old.faults.length === 0) return [];
    const { messages } = await lintFile(old);
    const mismatches = mismatchesByMessage(old, messages);
    return messages.filter((message) => !mismatches.has(message)).map(keyOfFault);
  }

  /** A finding that a comment used to disable is new once the comment is gone. */
  private async wasReported({ mismatch, survey }: Ancestor): Promise<boolean> {
    if (!mayDisableRules(survey.file)) return true;
    const reported = await cached(this.reportedBefore, survey, async () => {
      const { messages } = await lintFile(survey);
      const isBroken = messages.some(({ fatal }) => fatal);
      return new Set(isBroken ? survey.mismatches : mismatchesByMessage(survey, messages).values());
    });
    return reported.has(mismatch);
  }
}
