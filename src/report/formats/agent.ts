import { asLogJson } from '../../core/controls.js';
import type { ChangeRequest } from '../../core/options.js';
import { counted } from '../../core/words.js';
import { errorsFirst, type Findings, reportedIn } from '../reported.js';
import { compactLine } from './compact.js';
import { linesWithin } from './size-limit.js';

/** Claude Code keeps 10,000 characters, and Codex about 10,000 bytes. This leaves room for the text around the lines. */
const MOST_BYTES = 8000;
const LONGEST_LINE = 1000;

/**
 * The answer that each agent expects. One that does not say whether it was sent back before is never blocked, to avoid
 * a loop.
 */
const REPLIES = {
  /** Claude Code, Codex and Gemini CLI. */
  decision: (reason: string) => ({ decision: 'block', reason }),
  /** VS Code's Copilot. Codex refuses this key. */
  nested: (reason: string) => ({ hookSpecificOutput: { hookEventName: 'Stop', decision: 'block', reason } }),
  /** Cursor. */
  followup: (text: string) => ({ followup_message: text }),
  /** Shown to the user, and stops nothing. */
  unknown: (systemMessage: string) => ({ systemMessage }),
};

export type AgentKind = keyof typeof REPLIES;

const ADVICE = [
  'Read each place, and fix it if the field belongs there.',
  'If leaving it out is deliberate, put `// lost-fields-ignore FIELD -- the reason` on the line above that list or function.',
  'Do not expose a private field only to end a finding.',
].join(' ');

function shortened(line: string): string {
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE).replace(/\p{Cs}$/u, '')}...` : line;
}

/** A stop hook's answer: the findings that are left, or nothing. Paths are given from `folder`. */
export function agentReport(
  { results }: Findings,
  kind: AgentKind,
  folder: string,
  change: ChangeRequest | undefined,
): string {
  const all = errorsFirst(reportedIn(results)).map((reported) => shortened(compactLine(reported, folder)));
  if (all.length === 0) return '';
  // Measured as JSON, in which quotes and backslashes take more room.
  const { length: shownCount } = linesWithin(
    all.map((line) => JSON.stringify(line)),
    MOST_BYTES,
  );
  const flag = change?.kind === 'since' ? `--since ${change.ref}` : `--${change?.kind ?? 'changed'}`;
  const more = `And ${String(all.length - shownCount)} more: \`lost-fields ${flag} --format compact\` lists them all.`;
  const text = [
    `lost-fields has ${counted(all.length, 'finding')} in these changes:`,
    ...all.slice(0, shownCount),
    ...(shownCount < all.length ? [more] : []),
    ADVICE,
  ];
  return asLogJson(REPLIES[kind](text.join('\n')));
}
