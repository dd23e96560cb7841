import type { Linter } from 'eslint';
import type { Cause } from './cause.js';
import { excused, type Finding } from './finding.js';

/** A message in ESLint's format, as the command makes it. */
export interface Message extends Linter.LintMessage {
  /** What it says, as data. A syntax error has none. It is left out of the JSON format. */
  readonly finding?: Finding;
  /** The change that brought it about, where only new findings are shown. */
  readonly cause?: Cause;
}

export function causeOf(message: Message): Cause | undefined {
  return message.cause;
}

export function findingOf(message: Message): Finding | undefined {
  return message.finding;
}

/** A message that a comment or a bulk suppression keeps out of the report. */
export function withExcusedFinding<Each extends Message>(message: Each): Each {
  return message.finding ? { ...message, finding: excused(message.finding) } : message;
}
