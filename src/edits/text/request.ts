import type { FileRecord } from '../../syntax/file-record.js';
import type { Declaration } from '../../syntax/group.js';
import type { TextEntry, TextGroup } from '../../syntax/languages/reading.js';
import { stemsOf } from '../../syntax/names.js';
import type { FieldInfo } from '../neighbour/field-type.js';

/** A group that is read from text, and the field that it lacks. */
export interface TextRequest {
  readonly group: TextGroup;
  readonly source: FileRecord;
  /** What has the field, and how many other fields it has. */
  readonly declaration: Declaration;
  readonly siblingCount: number;
  readonly field: FieldInfo;
  /** The group's entries that name one of those, each with that field. */
  readonly pairs: readonly (readonly [TextEntry, FieldInfo])[];
}

/** Whether two names are about the same thing, as `kiln_firings` and `KilnFiringRow` are. */
export function isSameSubject(a: string | undefined, b: string | undefined): boolean {
  const [stems, others] = [a, b].map((name) => stemsOf(name ?? '').join());
  return stems !== '' && stems === others;
}
