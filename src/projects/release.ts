import { setTimeout } from 'node:timers/promises';

/** The pause before each attempt. The first only ends the current job, until which a `WeakRef` holds on. */
const PAUSES_MS = [0, 100, 200, 400];

/**
 * Collects a finished program now: left alone, V8 lets its heap grow to several times what was last alive. Its
 * optimising compiler holds the checker for as long as it works on one of its functions, so that may take a moment.
 */
export async function release(program: WeakRef<object>): Promise<void> {
  if (!globalThis.gc) return;
  for (const pause of PAUSES_MS) {
    await setTimeout(pause);
    globalThis.gc();
    if (!program.deref()) return;
  }
}
