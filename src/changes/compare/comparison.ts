import type { Mismatch } from '../../conversions/judge/mismatch.js';
import { cached } from '../../core/cached.js';
import type { Message } from '../../core/message.js';
import type ts from '../../core/typescript.cjs';
import { analyseConfiguredFile, type FileAnalysis } from '../../lint/file-analysis.js';
import { lintFile } from '../../lint/lint-file.js';
import { mismatchOf } from '../../report/findings.js';
import { findCause } from './causes.js';
import type { Growth } from './growth.js';
import { type OldFinding, OldFindings } from './old-findings.js';
import type { Past } from './past.js';
import { upgradeBehind } from './upgrades.js';

function mayDisableRules({ text }: ts.SourceFile): boolean {
  return /(?:es|ox)lint-disable|\/\*\s*eslint\s/.test(text);
}

/** A parsing error is one problem, however it is worded as the file changes. */
function keyOfFault({ finding }: Message): string {
  return JSON.stringify([finding?.messageId, finding?.data]);
}

/** Tells a project's new findings from those that it had at one base. */
export class Comparison {
  private readonly oldFindings: OldFindings;
  private readonly reportedBefore = new Map<FileAnalysis, Promise<Set<Mismatch>>>();

  constructor(
    readonly past: Past,
    growth: Growth | undefined,
  ) {
    this.oldFindings = new OldFindings(past, growth);
  }

  /** Whether the engine alone shows that a file has nothing new, which spares it ESLint. */
  isSettled(analysed: FileAnalysis): boolean {
    const isChanged = this.past.isChanged(analysed.file);
    const oldFaults = analysed.faults.length > 0 && !isChanged ? (this.oldAnalysisOf(analysed)?.faults ?? []) : [];
    if (analysed.faults.some((fault) => !oldFaults.includes(fault))) return false;
    const counterparts = this.oldFindings.counterpartsIn(analysed);
    return analysed.mismatches.every((mismatch) => {
      const counterpart = counterparts.get(mismatch);
      return (
        counterpart && !(isChanged && mayDisableRules(counterpart.analysed.file)) && !upgradeBehind(mismatch, this.past)
      );
    });
  }

  /** The messages that the base did not have, each with its cause. */
  async keepNew(analysed: FileAnalysis, messages: readonly Message[]): Promise<Message[]> {
    const { file } = analysed;
    const counterparts = this.oldFindings.counterpartsIn(analysed);
    const oldFaults = messages.every(mismatchOf) ? [] : await this.oldFaultsOf(analysed);
    const kept: Message[] = [];
    for (const message of messages) {
      const mismatch = mismatchOf(message);
      const counterpart = mismatch && counterparts.get(mismatch);
      const oldFault = mismatch ? -1 : oldFaults.indexOf(keyOfFault(message));
      if (oldFault >= 0) oldFaults.splice(oldFault, 1);
      else if (counterpart && (await this.wasReported(counterpart))) {
        const cause = upgradeBehind(mismatch, this.past);
        if (cause) kept.push({ ...message, severity: 1, cause });
      } else {
        const position = mismatch?.span.start ?? (file.getLineStarts()[message.line - 1] ?? 0) + message.column;
        kept.push({ ...message, cause: message.cause ?? findCause(file, position, mismatch, this.past) });
      }
    }
    return kept;
  }

  private oldAnalysisOf({ file, config }: FileAnalysis): FileAnalysis | undefined {
    const old = this.past.versionOf(file);
    return old && analyseConfiguredFile({ program: this.past.program, file: old, config });
  }

  private async oldFaultsOf(analysed: FileAnalysis): Promise<string[]> {
    const old = this.oldAnalysisOf(analysed);
    if (!old || old.faults.length === 0) return [];
    const { messages } = await lintFile(old);
    return messages.filter((message) => !mismatchOf(message)).map(keyOfFault);
  }

  /** A finding that a comment used to disable is new once the comment is gone. */
  private async wasReported({ mismatch, analysed }: OldFinding): Promise<boolean> {
    if (!mayDisableRules(analysed.file)) return true;
    const reported = await cached(this.reportedBefore, analysed, async () => {
      const { messages } = await lintFile(analysed);
      const isBroken = messages.some(({ fatal }) => fatal);
      return new Set(isBroken ? analysed.mismatches : messages.flatMap((each) => mismatchOf(each) ?? []));
    });
    return reported.has(mismatch);
  }
}
