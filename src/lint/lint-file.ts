import path from 'node:path';
import type { Message } from '../core/message.js';
import { chosenParser } from '../projects/compiler/chosen.js';
import { findingsOf, linkToMismatch } from '../report/findings.js';
import { type FileAnalysis, isClean } from './file-analysis.js';
import { locationIn } from './location.js';
import { type Messages, messagesOf, NO_MESSAGES } from './messages.js';

interface ParserError extends Error {
  readonly lineNumber?: number;
  readonly column?: number;
}

/** The real parser words a syntax error, and forgives some that the compiler does not. */
function syntaxErrorIn({ program, file }: FileAnalysis): Message | undefined {
  if (program.getSyntacticDiagnostics(file).length === 0) return undefined;
  const filePath = path.resolve(file.fileName);
  try {
    chosenParser().parseForESLint(file.text, { filePath, tsconfigRootDir: path.dirname(filePath), loggerFn: false });
    return undefined;
  } catch (error) {
    const { message, lineNumber: line = 0, column = 0 } = error as ParserError;
    // lost-fields-ignore cause -- a message's cause is a change to the code, not another error
    return { ruleId: null, fatal: true, severity: 2, message: `Parsing error: ${message.trim()}`, line, column };
  }
}

/** The messages of the rules that need types, for one file. */
export async function lintFile(analysed: FileAnalysis): Promise<Messages> {
  if (isClean(analysed)) return NO_MESSAGES;
  const syntaxError = syntaxErrorIn(analysed);
  if (syntaxError) return { messages: [syntaxError], suppressedMessages: [] };
  const { rules } = await import('../index.js');
  const { file, config } = analysed;
  const linted = {
    path: path.resolve(file.fileName),
    text: file.text,
    syntax: () => file,
    locationOf: (offset: number) => locationIn(file, offset),
  };
  return messagesOf(linted, config, (rule, options) => findingsOf(rule, analysed, options, linkToMismatch), rules);
}
