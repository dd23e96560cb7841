import { nearest } from '../core/nearest.js';

function isFormatFlag(flag: string): boolean {
  return flag === '-f' || (flag.startsWith('--') && nearest(flag.slice(2), ['format']) !== undefined);
}

/** Whether the arguments ask for `--format agent`, even if they are misspelt or cannot be parsed. */
export function asksForAgentFormat(args: readonly string[]): boolean {
  const words = args.flatMap((arg) => /^(--[^=]+(?==)|-f)=?(.+)$/.exec(arg)?.slice(1) ?? arg);
  return words.some((word, index) => word === 'agent' && isFormatFlag(words[index - 1] ?? ''));
}
