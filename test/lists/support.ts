import path from 'node:path';
import { resolveSettings, type LostFieldsSettings } from '../../src/core/settings/settings.js';
import { findMatches } from '../../src/lists/find-matches.js';
import { newFieldsOf } from '../../src/lists/new-fields.js';
import { placesOf } from '../../src/lists/places.js';
import { Codebase } from '../../src/syntax/codebase.js';
import { Diff } from '../../src/syntax/diff/diff.js';

export const ROOT = path.resolve('/shop');

/** Texts by relative path. The change adds what stands between `«` and `»`. */
export type Files = Record<string, string>;

export function changeOf(files: Files) {
  const changes = Object.entries(files).map(([name, text]) => ({
    path: path.join(ROOT, name),
    before: text.replace(/«[^»]*»/g, ''),
    after: text.replace(/[«»]/g, ''),
  }));
  const texts = new Map(changes.map((change) => [change.path, change.after]));
  const project = new Codebase({ files: [...texts.keys()], readFile: (file) => texts.get(file) });
  return { fields: newFieldsOf(new Diff(changes, () => project)), project };
}

export function placesIn(files: Files, settings?: LostFieldsSettings) {
  const { fields, project } = changeOf(files);
  return placesOf(findMatches(fields, project), () => resolveSettings(settings));
}

/** Each place but the hints, as `file form state`. */
export function summaryOf(files: Files, settings?: LostFieldsSettings) {
  return placesIn(files, settings).flatMap(({ places }) =>
    places
      .filter(({ state }) => state !== 'hinted')
      .map(({ filePath, group: list, state }) => `${path.basename(filePath)} ${list.form} ${state}`),
  );
}

export { besideParcel, PARCEL } from './parcel.js';
