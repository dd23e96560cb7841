/** What went wrong, without the stack frames that some tools put in a message. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\n\s+at .*|\nRequire stack:[^]*/g, '').trim();
}
