import { SUGGESTIONS } from '../edits/labels.js';

export const FORGOTTEN_RULE = 'no-forgotten-fields';
export const STALE_RULE = 'no-stale-fields';

export const LIST_MESSAGES = {
  forgotten: '`{{field}}` may be forgotten: it is new in `{{owner}}`, and {{list}} has {{others}} but not this one.',
  forgottenBehind:
    '`{{field}}` may be forgotten: it is new in `{{owner}}`, and {{list}} has {{others}} of {{via}}, which lacks it too.',
  forgottenInNewList: '`{{field}}` may be forgotten: `{{owner}}` has it, and {{list}} has {{others}} but not this one.',
  forgottenElsewhere:
    '`{{field}}` is new: {{places}} the other {{kind}}s of `{{owner}}` but not this one: {{locations}}.',
  addEntry: 'Add `{{entry}}`',
  markDeliberate: SUGGESTIONS.markDeliberate,
} as const;

/** `field` is the old name, which the place still has. */
export const STALE_MESSAGES = {
  removed: '`{{field}}` may be stale: it was removed from `{{owner}}`, but {{list}} still has it.',
  renamed: '`{{field}}` may be stale: it is now `{{renamed}}` in `{{owner}}`, but {{list}} still has the old name.',
  removedElsewhere: '`{{field}}` is gone: it was removed from `{{owner}}`, but {{places}} it still: {{locations}}.',
  renamedElsewhere:
    '`{{field}}` is gone: it is now `{{renamed}}` in `{{owner}}`, but {{places}} it still: {{locations}}.',
  renameEntry: 'Rename it to `{{entry}}`',
  removeEntry: 'Remove `{{field}}`',
  markDeliberate: SUGGESTIONS.markDeliberate,
} as const;
