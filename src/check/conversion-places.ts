import { fieldsOfMismatch, type Mismatch } from '../conversions/judge/mismatch.js';
import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import type { Message } from '../core/message.js';
import { canonical } from '../core/paths.js';
import type { Span } from '../core/span.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { locationIn } from '../lint/location.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import { isOldName, isOpen } from '../report/checklists.js';
import { byMismatch, excusedFindingOf } from '../report/findings.js';
import { isSameCode } from '../report/same-place.js';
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
  return [...analysed.mismatches, ...excused].map((mismatch) => placeOf(mismatch, analysed, messageOf.get(mismatch)));
}

/** The conversions that leave out each new field. Where a list at the same place does, the conversion speaks for both. */
export class ConversionPlaces {
  private readonly byField = new Map<string, Map<string, ConversionPlace[]>>();

  constructor(places: readonly ConversionPlace[]) {
    for (const each of places) {
      const byFile = cached(this.byField, each.field, () => new Map());
      cached(byFile, canonical(each.place.filePath), () => []).push(each);
    }
  }

  /** The lists that no conversion speaks for. */
  withoutDoubles(found: readonly FieldPlaces[]): FieldPlaces[] {
    return found.map((each) => {
      if (isOldName(each.field)) return each;
      const byFile = this.byField.get(looseName(each.field.name));
      const isDouble = (place: Place): boolean =>
        !!byFile?.get(place.filePath)?.some(({ spans }) => isSameCode(spans, place.group));
      return { ...each, places: each.places.filter((place) => !isDouble(place)) };
    });
  }

  /** Puts each conversion into one checklist: that of the declaration which it gets the field from. */
  addedTo(checklists: readonly Checklist[]): Checklist[] {
    const added = new Map<Checklist, ChecklistPlace[]>();
    const byField = new Map<string, Checklist[]>();
    for (const checklist of checklists.filter((each) => !isOldName(each)))
      cached(byField, looseName(checklist.field), () => []).push(checklist);
    for (const [field, rivals] of byField)
      for (const { owners, place } of [...(this.byField.get(field)?.values() ?? [])].flat()) {
        const checklist =
          rivals.find(({ owner }) => owners.includes(owner)) ??
          rivals.find(({ declaration }) => owners.includes(declaration.filePath)) ??
          (isOpen(place) ? rivals[0] : undefined);
        if (checklist) cached(added, checklist, () => []).push(place);
      }
    return checklists.map((checklist) => ({
      ...checklist,
      places: [...checklist.places, ...(added.get(checklist) ?? [])],
    }));
  }
}
