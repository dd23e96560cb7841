import path from 'node:path';
import type { Linter } from 'eslint';

/** The change that brought a finding about. When a change is checked, it is a message's `cause`. */
export interface Cause {
  /** A sentence without its full stop. */
  readonly message: string;
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
}

export type CausedMessage = Linter.LintMessage & { readonly cause?: Cause };

export function causeOf(message: CausedMessage): Cause | undefined {
  return message.cause;
}

export function causeText({ message, filePath, line }: Cause, root: string): string {
  return `${message} (${path.relative(root, filePath)}:${String(line)}).`;
}
