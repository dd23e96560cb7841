import type { TSESLint } from '@typescript-eslint/utils';
import { isComponent } from '../core/paths.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { realTextOf } from './text-files.js';
import { isOxlint } from './typed-file.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The whole text of the linted file. */
export interface LintedText {
  readonly text: string;
  /** Where the linter's own text starts in it. */
  readonly offset: number;
  /** The linter has blanks in its place, and so no comments to apply. */
  readonly isBlanked: boolean;
}

/** oxlint gives a rule one script of a component at a time. The rest is on disk, unless the script is unsaved. */
function componentAround(script: string, filename: string): LintedText | undefined {
  const text = new Snapshot().readFile(filename);
  const offset = text?.indexOf(script) ?? -1;
  return text === undefined || offset < 0 ? undefined : { text, offset, isBlanked: false };
}

export function lintedTextOf(context: Context): LintedText | undefined {
  const { filename, sourceCode } = context;
  if (isOxlint(context) && isComponent(filename)) return componentAround(sourceCode.text, filename);
  const realText = realTextOf(filename);
  return { text: realText ?? sourceCode.text, offset: 0, isBlanked: realText !== undefined };
}
