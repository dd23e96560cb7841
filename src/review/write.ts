import { setImmediate } from 'node:timers/promises';
import { exitIfAbandoned } from '../check/supervisor-link.js';
import { save, type Saving } from '../edits/save.js';

const ENDING_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

export type FileWrite = (file: string, before: string, after: string) => Promise<Saving>;

/** Ends the process as the signal would have, unless other code handles it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  process.off(signal, onSignal).kill(process.pid, signal);
}

/** Node runs a signal's listener while it polls, which it does at least once between two immediates. */
async function takeSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

const write: FileWrite = async (file, before, after) => {
  exitIfAbandoned();
  const saving = save(file, before, after);
  await takeSignals();
  return saving;
};

/**
 * Lets `work` write the user's files. A signal that has a listener waits until the running code returns, so one that
 * comes meanwhile ends the process between two files, and leaves no temporary file.
 */
export async function writing<Result>(work: (write: FileWrite) => Promise<Result>): Promise<Result> {
  for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
  try {
    return await work(write);
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  }
}
