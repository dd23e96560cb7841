import { causeText } from '../../core/cause.js';
import { escapeControls } from '../../core/controls.js';
import { NAMESPACE } from '../../core/package-info.js';
import { type Findings, hostPath } from '../reported.js';
import { type Annotation, annotationsOf, fieldAnnotationsOf } from './annotations.js';

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeControls(escapeData(text).replace(/[:,]/g, encodeURIComponent));
}

function workflowCommand(annotation: Annotation, root: string): string {
  const { filePath, line, column, end = { line, column }, ruleId = NAMESPACE, level, text, related } = annotation;
  const file = hostPath(root, filePath);
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = end.line === line && { col: column, endColumn: Math.max(column, end.column - 1) };
  const properties = Object.entries({ file, line, endLine: end.line, ...columns, title: ruleId })
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`)
    .join(',');
  // GitHub keeps ten annotations of a kind, and of the others only the text, in the log.
  const placed = `${text} (${file}:${String(line)}:${String(column)})`;
  const body = [placed, ...related.map((place) => causeText(place, root))].join('\n');
  return `::${level} ${properties}::${escapeControls(escapeData(body))}\n`;
}

/** Workflow commands that GitHub Actions shows as annotations. The new fields come first, to be among its ten. */
export function githubReport({ results, checklists }: Findings, root: string): string {
  const annotations = [...fieldAnnotationsOf(checklists, root), ...annotationsOf(results, root)];
  return annotations.map((annotation) => workflowCommand(annotation, root)).join('');
}
