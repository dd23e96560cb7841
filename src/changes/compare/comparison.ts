import type { Mismatch } from '../../conversions/judge/mismatch.js';
import { cached } from '../../core/cached.js';
import type { Message } from '../../core/message.js';
import type ts from '../../core/typescript.cjs';
import { analyseConfiguredFile, type FileAnalysis } from '../../lint/file-analysis.js';
import { lintFile } from '../../lint/lint-file.js';
import { mismatchesByMessage } from '../../lint/message-mismatches.js';
import { findCause } from './causes.js';
import { type EarlierFinding, EarlierFindings } from './earlier-findings.js';
import type { Past } from './past.js';
import { upgradeBehind } from './upgrades.js';

/** A message of the present, with the finding behind it. */
export interface Report {
  readonly message: Message;
  readonly mismatch: Mismatch | undefined;
}

function mayDisableRules({ text }: ts.SourceFile): boolean {
  return /(?:es|ox)lint-disable|\/\*\s*eslint\s/.test(text);
}

/** A parsing error is one problem, however it is worded as the file changes. */
function keyOfFault({ finding }: Message): string {
  return JSON.stringify([finding?.messageId, finding?.data]);
}

/** Tells a project's new reports from those that it had at one base. */
export class Comparison {
  private readonly earlier: EarlierFindings;
  private readonly reportedBefore = new Map<FileAnalysis, Promise<Set<Mismatch>>>();

  constructor(readonly past: Past) {
    this.earlier = new EarlierFindings(past);
  }

  /** Whether the engine alone shows that a file has nothing new, which spares it ESLint. */
  isSettled(checked: FileAnalysis): boolean {
    const isChanged = this.past.isChanged(checked.file);
    const oldFaults = checked.faults.length > 0 && !isChanged ? (this.oldAnalysisOf(checked)?.faults ?? []) : [];
    if (checked.faults.some((fault) => !oldFaults.includes(fault))) return false;
    const ancestors = this.earlier.ancestorsIn(checked);
    return checked.mismatches.every((mismatch) => {
      const ancestor = ancestors.get(mismatch);
      return ancestor && !(isChanged && mayDisableRules(ancestor.checked.file)) && !upgradeBehind(mismatch, this.past);
    });
  }

  /** The reports that the base did not have, each with its cause. */
  async keepNew(checked: FileAnalysis, reports: readonly Report[]): Promise<Report[]> {
    const { file } = checked;
    const ancestors = this.earlier.ancestorsIn(checked);
    const oldFaults = reports.some(({ mismatch }) => !mismatch) ? await this.oldFaultsOf(checked) : [];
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

  private oldAnalysisOf({ file, config }: FileAnalysis): FileAnalysis | undefined {
    const old = this.past.versionOf(file);
    return old && analyseConfiguredFile({ program: this.past.program, file: old, config });
  }

  private async oldFaultsOf(checked: FileAnalysis): Promise<string[]> {
    const old = this.oldAnalysisOf(checked);
    if (!old || old.faults.length === 0) return [];
    const { messages } = await lintFile(old);
    const mismatches = mismatchesByMessage(old, messages);
    return messages.filter((message) => !mismatches.has(message)).map(keyOfFault);
  }

  /** A finding that a comment used to disable is new once the comment is gone. */
  private async wasReported({ mismatch, checked }: EarlierFinding): Promise<boolean> {
    if (!mayDisableRules(checked.file)) return true;
    const reported = await cached(this.reportedBefore, checked, async () => {
      const { messages } = await lintFile(checked);
      const isBroken = messages.some(({ fatal }) => fatal);
      return new Set(isBroken ? checked.mismatches : mismatchesByMessage(checked, messages).values());
    });
    return reported.has(mismatch);
  }
}
