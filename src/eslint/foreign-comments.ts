import type { Linter } from 'eslint';
import { NAMESPACE, PACKAGE_NAME, PACKAGE_VERSION } from '../core/package-info.js';

/** ESLint's errors for a comment that names a rule which is not loaded, and for one that it no longer supports. */
const ABOUT_A_COMMENT = /^Definition for rule '.*' (?:was )?not found|^\/\* eslint-env \*\/ comments/;

function isForeign({ ruleId, message }: Linter.LintMessage): boolean {
  return ABOUT_A_COMMENT.test(message) && !ruleId?.startsWith(`${NAMESPACE}/`);
}

/** Passes over the comments that were written for another linter, or for plugins that are gone. */
export const FOREIGN_COMMENTS_PROCESSOR: Linter.Processor = {
  meta: { name: `${PACKAGE_NAME}/foreign-comments`, version: PACKAGE_VERSION },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (messages) => messages.flat().filter((message) => !isForeign(message)),
};
