import path from 'node:path';
import type { Linter, Rule } from 'eslint';
import { fill, type Finding, type Wording } from '../core/finding.js';
import { type Message, withExcusedFinding } from '../core/message.js';
import ts from '../core/typescript.cjs';
import { bundledLinter } from '../eslint/bundled-linter.js';
import { commentsParser, hasRuleComments, placeOf } from '../eslint/comments-parser.js';
import type { FileConfig, RuleSetting } from '../projects/config/file-config.js';
import type { FileRecord } from '../syntax/file-record.js';

export interface Messages {
  readonly messages: readonly Message[];
  readonly suppressedMessages: readonly (Message & Linter.SuppressedLintMessage)[];
}

export const NO_MESSAGES: Messages = { messages: [], suppressedMessages: [] };

/** What a rule finds in one file under its options. */
export type Finder = (rule: string, options: object) => readonly Finding[];

type Rules = Readonly<Record<string, Pick<Rule.RuleModule, 'meta'>>>;

/** A file in any language. */
export type LintedFile = Pick<FileRecord, 'path' | 'text' | 'locationOf' | 'syntax'>;

/** ESLint documents this method, but does not declare it. */
type RememberingLinter = Linter & { getSuppressedMessages(): Linter.SuppressedLintMessage[] };

function toMessage(finding: Finding, severity: 1 | 2, file: LintedFile, namespace: string, rules: Rules): Message {
  const words = ({ messageId, data }: Wording): string =>
    fill(rules[finding.rule]?.meta?.messages?.[messageId] ?? '', data);
  const [start, end] = [file.locationOf(finding.span.start), file.locationOf(finding.span.end)];
  const suggestions = finding.suggestions.map(({ messageId, data, edit }) => ({
    messageId,
    data,
    fix: { range: [edit.start, edit.end] as [number, number], text: edit.text },
    desc: words({ messageId, data }),
  }));
  return {
    ruleId: `${namespace}/${finding.rule}`,
    severity,
    message: words(finding),
    line: start.line,
    column: start.column,
    messageId: finding.messageId,
    endLine: end.line,
    endColumn: end.column,
    ...(suggestions.length > 0 && { suggestions }),
    finding,
  };
}

function settingsOf(config: FileConfig, rules: Rules): [string, RuleSetting][] {
  return [...config.rules].filter(([name]) => name in rules);
}

/**
 * Has ESLint's linter apply a file's comments, which may disable a rule or give it another severity and other options.
 * It runs stand-ins for the rules, which report each finding by its number.
 */
function underComments(linted: LintedFile, config: FileConfig, find: Finder, rules: Rules): Messages {
  const { namespace } = config;
  const { path: filePath, text } = linted;
  // The tree of a component holds its script alone.
  const tree = linted.syntax();
  const file = tree?.text === text ? tree : ts.createSourceMapSource(filePath, text);
  const findings: Finding[] = [];
  const standIn = (name: string, { meta }: Rules[string]): Rule.RuleModule => ({
    meta,
    create: (context) => ({
      Program(): void {
        for (const finding of find(name, (context.options[0] as object | undefined) ?? {}))
          context.report({ message: String(findings.push(finding) - 1), loc: placeOf(file, finding.span).loc });
      },
    }),
  });
  const standIns = Object.entries(rules).map(([name, rule]) => [name, standIn(name, rule)] as const);
  const entries = settingsOf(config, rules).map(([name, { severity, options }]): [string, Linter.RuleEntry] => [
    `${namespace}/${name}`,
    options ? [severity, options] : severity,
  ]);
  const linter = bundledLinter(path.dirname(filePath)) as RememberingLinter;
  const linterConfig = {
    files: [`**/*${path.extname(filePath)}`],
    plugins: { [namespace]: { rules: Object.fromEntries(standIns) } },
    languageOptions: { parser: commentsParser(file) },
    linterOptions: { reportUnusedDisableDirectives: false },
    rules: Object.fromEntries(entries),
  };
  const restore = <Reported extends Linter.LintMessage>(reported: Reported): (Reported & Message)[] => {
    const { ruleId, message, severity, fatal } = reported;
    // Comments may name other rules, which are not ours to report.
    if (!fatal && !ruleId?.startsWith(`${namespace}/`)) return [];
    const finding = findings[Number(message)];
    return [finding ? { ...reported, ...toMessage(finding, severity, linted, namespace, rules) } : reported];
  };
  const messages = linter.verify(text, [linterConfig], filePath).flatMap(restore);
  return { messages, suppressedMessages: linter.getSuppressedMessages().flatMap(restore).map(withExcusedFinding) };
}

/** A comment that disables every rule, or that configures some and may be malformed. */
const NAMELESS_COMMENT = /lint-disable(?:-next-line|-line)?(?![\w-]|[ \t]+[\w@])|(?:\/\*|<!--|\/\/|--|#)\s*eslint\s/;

/** Loading the linter takes a tenth of a run without types, and most comments are about other rules. */
function mayConcernOurRules(text: string, { namespace }: FileConfig): boolean {
  return hasRuleComments(text) && (text.includes(`${namespace}/`) || NAMELESS_COMMENT.test(text));
}

/** The findings of a file as ESLint would report them: under its config, less those that a comment disables. */
export function messagesOf(linted: LintedFile, config: FileConfig, find: Finder, rules: Rules): Messages {
  if (!config.noInlineConfig && mayConcernOurRules(linted.text, config))
    return underComments(linted, config, find, rules);
  const messages = settingsOf(config, rules).flatMap(([name, { severity, options = {} }]) =>
    severity === 0 ? [] : find(name, options).map((each) => toMessage(each, severity, linted, config.namespace, rules)),
  );
  return { messages: messages.sort((a, b) => a.line - b.line || a.column - b.column), suppressedMessages: [] };
}
