import path from 'node:path';
import { namedFunctionAround } from '../core/syntax.js';
import type { Evidence } from '../conversions/pair/evidence/evidence.js';
import type ts from '../core/typescript.cjs';
import type { Cause } from '../core/cause.js';

/** A formatter gets only a message's text, so the place that it cites is read back from there. */
const CITATION =
  /^(.* does not carry it over\.) (`[^`]*`|Its other half|Other code) \((.+):(\d+)\) (carries|reads|writes) it\.$/s;

/** The sentence that gives a finding's evidence. Its path starts from the folder of the reported file. */
export function citationOf(evidence: Evidence, reported: ts.SourceFile): string {
  if (evidence.kind === 'deadEnd') return 'Nothing in the project reads it.';
  const { kind, node, action } = evidence;
  const file = node.getSourceFile();
  const name = namedFunctionAround(node);
  const who =
    kind === 'half' ? 'Its other half' : name === undefined || name.includes('`') ? 'Other code' : `\`${name}\``;
  const where = path.relative(path.dirname(reported.fileName), file.fileName).replaceAll(path.sep, '/');
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${who} (${where}:${String(line + 1)}) ${action} it.`;
}

/** A message of the file at `filePath`, taken apart into its own text and the place that it cites. */
export function splitCitation(message: string, filePath: string): { text: string; cited: Cause | undefined } {
  const [, text = message, who, where, line, action] = CITATION.exec(message) ?? [];
  if (who === undefined || where === undefined) return { text, cited: undefined };
  const place = { filePath: path.resolve(path.dirname(filePath), where), line: Number(line), column: 1 };
  return { text, cited: { ...place, message: `${who} ${String(action)} it` } };
}
