import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import { canonical } from '../core/paths.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import { isOldName, isOpen } from '../report/checklists.js';
import { isSameCode } from '../report/same-place.js';
import { looseName } from '../syntax/names.js';
import type { ConversionPlace } from './conversion-places.js';

/** The conversions that leave out each new field. Where a list at the same place does, the conversion speaks for both. */
export class ConversionsByField {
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
