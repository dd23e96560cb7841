import { fieldsOfMismatch, type Mismatch } from '../conversions/judge/mismatch.js';
import { newFieldBehind } from '../conversions/judge/new-fields.js';
import type { ChecklistPlace } from '../core/checklist.js';
import type { Message } from '../core/message.js';
import { canonical } from '../core/paths.js';
import type { Span } from '../core/span.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { locationIn } from '../lint/location.js';
import { byMismatch, excusedFindingOf } from '../report/findings.js';
import { looseName } from '../syntax/names.js';

/** A conversion that leaves a field out, as plain data. */
export interface ConversionPlace {
  /** In the loose spelling. */
  readonly field: string;
  /** The files that declare the field, and the types that have it. */
  readonly owners: readonly string[];
  /** The code that makes and fills the target. */
  readonly spans: readonly Span[];
  readonly place: ChecklistPlace;
}

function placeOf(mismatch: Mismatch, { file }: FileAnalysis, message?: Message): ConversionPlace {
  const { object, span } = mismatch;
  const fields = fieldsOfMismatch(mismatch);
  const added = mismatch.kind === 'lost' ? mismatch.newField?.() : undefined;
  return {
    field: looseName(mismatch.path.at(-1) ?? ''),
    owners: [
      ...fields.flatMap(({ ownerName }) => ownerName ?? []),
      ...fields.flatMap(({ declaration }) => (declaration ? canonical(declaration.getSourceFile().fileName) : [])),
      ...(added ? [added.filePath] : []),
    ],
    spans: object.anchors.map(({ start, end }) => ({ start, end })),
    place: {
      ...locationIn(file, span.start),
      form: 'conversion',
      holder: object.functionName,
      finding: message?.finding ?? excusedFindingOf(mismatch),
    },
  };
}

/** The conversions of a file with a new message, and those that would have one but for a comment or a setting. */
export function conversionPlacesIn(analysed: FileAnalysis, messages: readonly Message[]): ConversionPlace[] {
  const messageOf = byMismatch(messages);
  const excused = analysed.analysis.verdicts.flatMap((verdict) => [...verdict.excused.keys()]);
  // An old finding about a field of the same name is not shown, and so must not silence the list at that place.
  const isNews = (mismatch: Mismatch): boolean =>
    messageOf.has(mismatch) || fieldsOfMismatch(mismatch).some((field) => newFieldBehind(analysed.program, field));
  return [...analysed.mismatches.filter(isNews), ...excused].map((mismatch) =>
    placeOf(mismatch, analysed, messageOf.get(mismatch)),
  );
}
