import type { Finding, FindingState } from '../core/finding.js';
import type { Message } from '../core/message.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { FORGOTTEN_RULE, LIST_MESSAGES, STALE_MESSAGES, STALE_RULE } from '../report/list-messages.js';
import type { FileRecord } from '../syntax/file-record.js';
import { type Messages, messagesOf, NO_MESSAGES } from './messages.js';

/** The real rules would bring the whole engine with them. */
const LIST_RULES = {
  [FORGOTTEN_RULE]: { meta: { messages: LIST_MESSAGES, schema: [] } },
  [STALE_RULE]: { meta: { messages: STALE_MESSAGES, schema: [] } },
};

export interface ListMessages extends Messages {
  /** A comment that disables a rule silences its hints too, so they take the same way as far as here. */
  readonly hints: readonly Message[];
}

/** The messages of the rules that need no types, for a file in any language. */
export function lintLists(source: FileRecord, config: FileConfig, findings: readonly Finding[]): ListMessages {
  const messagesIn = (state: FindingState): Messages => {
    const own = findings.filter((finding) => finding.state === state);
    const find = (rule: string): Finding[] => own.filter((finding) => finding.rule === rule);
    const { messages, suppressedMessages } =
      own.length > 0 ? messagesOf(source, config, find, LIST_RULES) : NO_MESSAGES;
    // A comment that ESLint cannot read is no news of this change.
    return { messages: messages.filter(({ finding }) => finding), suppressedMessages };
  };
  return { ...messagesIn('reported'), hints: messagesIn('hinted').messages };
}
