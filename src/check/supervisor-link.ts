import { writeSync } from 'node:fs';
import { isatty, WriteStream } from 'node:tty';

/** The child's standard error passes through the supervisor, too late for a line that has to be erased in time. */
const REAL_STANDARD_ERROR = 3;
/** The child writes a line here for each project that it starts on. */
export const PROJECT_PIPE = 4;

let isLinked = false;
let terminal: WriteStream | undefined;

export function linkToSupervisor(): void {
  isLinked = true;
  if (isatty(REAL_STANDARD_ERROR)) terminal = new WriteStream(REAL_STANDARD_ERROR);
}

export function progressStream(): NodeJS.WriteStream {
  return terminal ?? process.stderr;
}

/** Says which project to blame if this process dies. It throws once nobody is waiting for the result. */
export function announceProject(name: string): void {
  if (isLinked) writeSync(PROJECT_PIPE, `${JSON.stringify(name)}\n`);
}

/** Ends this process if the supervisor has been killed, since its user takes the command to be over. */
export function exitIfAbandoned(): void {
  try {
    // The write fails once nobody reads the pipe, and the reader passes over an empty line.
    if (isLinked) writeSync(PROJECT_PIPE, '\n');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') process.exit(2);
  }
}
