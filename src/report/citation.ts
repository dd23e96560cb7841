import path from 'node:path';
import { namedFunctionAround } from '../core/syntax.js';
import type { Evidence } from '../conversions/pair/evidence/evidence.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import type ts from '../core/typescript.cjs';
import type { Cause } from '../core/cause.js';

/** A formatter gets only a message's text, so the place that it cites is read back from there. */
const CITATION =
  / does not carry it over\. (`[^`]*`|Similar code|Other code) \((.+):(\d+)\) (carries|reads|writes) it\.$/s;

function citedFor(evidence: Evidence): (Cause & { readonly who: string; readonly action: string }) | undefined {
  if (evidence.kind === 'unread') return undefined;
  const { kind, node, action } = evidence;
  const file = node.getSourceFile();
  const name = namedFunctionAround(node);
  const owner = name === undefined || name.includes('`') ? 'Other code' : `\`${name}\``;
  const who = kind === 'roundTrip' ? owner : 'Similar code';
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return { who, action, message: `${who} ${action} it`, filePath: path.resolve(file.fileName), line, column: 1 };
}

/** The other code that the message for a mismatch cites. */
export function citedPlaceOf(mismatch: Mismatch): Cause | undefined {
  const evidence = mismatch.kind === 'lost' && !mismatch.isPlaceholder ? mismatch.evidence() : undefined;
  return evidence && citedFor(evidence);
}

/** The sentence that gives a finding's evidence. Its path starts from the folder of the reported file. */
export function citationOf(evidence: Evidence, reported: ts.SourceFile): string {
  const cited = citedFor(evidence);
  if (!cited) return 'Nothing in the project reads it.';
  const where = path.relative(path.dirname(reported.fileName), cited.filePath).replaceAll(path.sep, '/');
  return `${cited.who} (${where}:${String(cited.line)}) ${cited.action} it.`;
}

/** The place that the text of a message cites. The message is about the file at `filePath`. */
export function citedIn(message: string, filePath: string): Cause | undefined {
  const [, who, where, line, action] = CITATION.exec(message) ?? [];
  if (who === undefined || where === undefined) return undefined;
  const place = { filePath: path.resolve(path.dirname(filePath), where), line: Number(line), column: 1 };
  return { ...place, message: `${who} ${String(action)} it` };
}
