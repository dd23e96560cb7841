import type { TSESLint } from '@typescript-eslint/utils';
import { cached } from '../core/cached.js';
import { PRESET_RULES } from '../core/presets.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const TYPESCRIPT_TAG = /<!--[^]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^>"'])*?\slang=["']?(?:tsx?|typescript)\b["']?)/g;

const waiting = new WeakMap<object, Context[]>();

/** A rule cannot set the severity of a report, so the notice comes from a rule that `recommended` makes a warning. */
function mildestOf(contexts: readonly Context[]): Context | undefined {
  const warns = Object.entries(PRESET_RULES.recommended).flatMap(([id, severity]) =>
    severity === 'warn' ? id.slice(id.indexOf('/')) : [],
  );
  return contexts.findLast(({ id }) => warns.some((name) => id.endsWith(name))) ?? contexts[0];
}

/**
 * The listener of a rule in a file without types. In a TypeScript component, exactly one rule reports that they are
 * missing.
 */
export function warnOfUntypedComponent(context: Context): TSESLint.RuleListener {
  const { sourceCode, filename, physicalFilename } = context;
  const extension = /\.(?![cm]?jsx?$)\w+$/.exec(filename)?.[0];
  if (extension === undefined || filename !== physicalFilename || sourceCode.parserServices?.program) return {};
  const contexts = cached(waiting, sourceCode, () => []);
  contexts.push(context);
  return {
    'Program:exit'(): void {
      const tag = context === mildestOf(contexts) && [...sourceCode.text.matchAll(TYPESCRIPT_TAG)].find(([, it]) => it);
      if (!tag) return;
      const message =
        'This script was not checked for lost fields: it has no type information. ' +
        `Add \`projectService: true\` and \`extraFileExtensions: ['${extension}']\` to its \`parserOptions\`.`;
      const [start, end] = [tag.index, tag.index + tag[0].length].map((index) => sourceCode.getLocFromIndex(index));
      // No rule owns this message, which ESLint allows but the types of typescript-eslint do not.
      context.report({ message, loc: { start, end } } as never);
    },
  };
}
