import path from 'node:path';
import { edited } from '../../src/edits/edit.js';
import { staleEntryRemedy } from '../../src/edits/stale/stale-entry.js';
import { searchOtherKinds } from '../../src/lists/kinds/search.js';
import { newFieldsOf } from '../../src/lists/new-fields.js';
import { placesOf } from '../../src/lists/places.js';
import { Codebase } from '../../src/syntax/codebase.js';
import { Diff } from '../../src/syntax/diff/diff.js';

const ROOT = path.resolve('/pottery');

/** Texts by relative path. The change adds what stands between `«` and `»`, and removes what is between `‹` and `›`. */
export type Files = Record<string, string>;

export function searchIn(files: Files) {
  const changes = Object.entries(files).map(([name, text]) => ({
    path: path.join(ROOT, name),
    before: text.replace(/«[^»]*»|[‹›]/g, ''),
    after: text.replace(/‹[^›]*›|[«»]/g, ''),
  }));
  const texts = new Map(changes.map((change) => [change.path, change.after]));
  const codebase = new Codebase({ files: [...texts.keys()], readFile: (file) => texts.get(file) });
  const diff = new Diff(changes, () => codebase);
  let looksUp = false;
  const { found, notices } = searchOtherKinds([diff], newFieldsOf(diff), () => {
    looksUp = true;
    return codebase;
  });
  return { fields: placesOf(found), notices, looksUp };
}

/** Each place that has not followed the change, as `name file state`. */
export function reportsOn(files: Files): string[] {
  return searchIn(files).fields.flatMap(({ field, places }) =>
    places
      .filter(({ state }) => state !== 'has')
      .map(({ filePath, state }) => `${field.formerName ?? field.name} ${path.basename(filePath)} ${state}`),
  );
}

/** The text of the one stale file once its suggestion is applied, or undefined if it has none. */
export function afterSuggestion(files: Files): string | undefined {
  const stale = searchIn(files).fields.flatMap(({ subject, places }) => places.map((place) => ({ subject, place })));
  const [only, other] = stale;
  if (!only || other) throw new Error(`Expected one stale place, but found ${String(stale.length)}.`);
  const remedy = staleEntryRemedy(only.place, only.subject);
  return remedy && edited(only.place.source.text, [remedy.edit]);
}

export function kilnWith(field: string): string {
  return `export interface Kiln {\n  glazeCode: string;\n  peakTemp: number;\n  soakMinutes: number;\n  ${field}\n  shelfCount: number;\n}`;
}

export function kilnModelWith(field: string): string {
  return `model Kiln {\n  glazeCode String @map("glaze_code")\n  peakTemp Int @map("peak_temp")\n  soakMinutes Int @map("soak_minutes")\n  ${field}\n  shelfCount Int @map("shelf_count")\n}`;
}

export const REMOVED = { 'kiln.ts': kilnWith('‹fuelKind: string;›') };
export const RENAMED = { 'kiln.ts': kilnWith('‹fuelKind›«fuelType»: string;') };
export const OTHER_KEYS = "'glazeCode', 'peakTemp', 'soakMinutes', 'shelfCount'";
export const IMPORT = "import type { Kiln } from './kiln';\n";
