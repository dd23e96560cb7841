import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import type { Finding } from '../core/finding.js';
import { canonical } from '../core/paths.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import { isOldName, isOpen } from '../report/checklists.js';
import { isSameCode } from '../report/same-place.js';
import type { Group } from '../syntax/group.js';
import { looseName } from '../syntax/names.js';
import type { ConversionPlace } from './conversion-places.js';

/** The conversions that leave out each new field. Where a list at the same place does, the conversion speaks for both. */
export class ConversionsByField {
  private readonly byField = new Map<string, Map<string, ConversionPlace[]>>();
  /** The list that a conversion speaks for, which knows their place in the chain. */
  private readonly doubles = new Map<ChecklistPlace, Place>();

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
      const isDouble = (list: Place): boolean => {
        const conversions = byFile?.get(list.filePath)?.filter(({ spans }) => isSameCode(spans, list.group)) ?? [];
        for (const { place } of conversions) this.doubles.set(place, list);
        return conversions.length > 0;
      };
      return { ...each, places: each.places.filter((place) => !isDouble(place)) };
    });
  }

  /** Puts each conversion into one checklist: that of the declaration which it gets the field from. */
  addedTo(checklists: readonly Checklist[], groupOf: ReadonlyMap<Finding | undefined, Group>): Checklist[] {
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
        if (!checklist) continue;
        const type = this.doubles.get(place)?.via;
        const via = type && checklist.places.find(({ finding }) => groupOf.get(finding) === type);
        cached(added, checklist, () => []).push({ ...place, via });
      }
    return checklists.map((checklist) => ({
      ...checklist,
      places: [...checklist.places, ...(added.get(checklist) ?? [])],
    }));
  }
}
