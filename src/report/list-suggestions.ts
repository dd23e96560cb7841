import { directivesOf } from '../core/directives/directives.js';
import type { TextEdit } from '../core/finding.js';
import type { FieldPlaces, Place } from '../lists/places.js';

export function entryFor(_place: Place, _found: FieldPlaces): { edit: TextEdit; entry: string } | undefined {
  void directivesOf;
  return undefined;
}
