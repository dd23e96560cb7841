import path from 'node:path';

/** The change that brought a finding about. When a change is checked, it is a message's `cause`. */
export interface Cause {
  /** A sentence without its full stop. */
  readonly message: string;
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
}

export function causeText({ message, filePath, line }: Cause, root: string): string {
  return `${message} (${path.relative(root, filePath)}:${String(line)}).`;
}
