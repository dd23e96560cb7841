import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { causeText } from '../core/cause.js';
import { escapeControls } from '../core/controls.js';
import { withRelated } from './related.js';

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeControls(escapeData(text).replace(/[:,]/g, encodeURIComponent));
}

function annotation(message: Linter.LintMessage, file: string, root: string): string {
  // A parsing error may come without a position, or in column 0.
  const [line, column] = [message.line || 1, message.column || 1];
  const { endLine = line, endColumn, ruleId, severity } = message;
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = endLine === line && { col: column, endColumn: Math.max(column, (endColumn ?? 0) - 1) };
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId ?? 'lost-fields' })
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`)
    .join(',');
  // GitHub keeps ten annotations of a kind, and of the others only the text, in the log.
  const { text: own, related } = withRelated(message);
  const placed = `${own} (${file}:${String(line)}:${String(column)})`;
  const text = [placed, ...related.map((place) => causeText(place, root))].join('\n');
  return `::${severity === 2 ? 'error' : 'warning'} ${properties}::${escapeControls(escapeData(text))}\n`;
}

/** Workflow commands that GitHub Actions shows as annotations. Paths are given from `root`. */
export function githubReport(results: readonly ESLint.LintResult[], root: string): string {
  return results
    .flatMap(({ filePath, messages }) => {
      const file = path.relative(root, filePath).replaceAll(path.sep, '/');
      return messages.map((message) => annotation(message, file, root));
    })
    .join('');
}
