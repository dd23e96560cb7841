import type { Finding } from '../core/finding.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { FORGOTTEN_RULE, LIST_MESSAGES, STALE_MESSAGES, STALE_RULE } from '../report/list-messages.js';
import type { FileRecord } from '../syntax/file-record.js';
import { type Messages, messagesOf } from './messages.js';

/** The real rules would bring the whole engine with them. */
const LIST_RULES = {
  [FORGOTTEN_RULE]: { meta: { messages: LIST_MESSAGES, schema: [] } },
  [STALE_RULE]: { meta: { messages: STALE_MESSAGES, schema: [] } },
};

/** The messages of the rules that need no types, for a file in any language. */
export function lintLists(source: FileRecord, config: FileConfig, findings: readonly Finding[]): Messages {
  const find = (rule: string): Finding[] => findings.filter((finding) => finding.rule === rule);
  const { messages, suppressedMessages } = messagesOf(source, config, find, LIST_RULES);
  // A comment that ESLint cannot read is no news of this change.
  return { messages: messages.filter(({ finding }) => finding), suppressedMessages };
}
