import type { Change } from '../changes/git/change.js';
import { codebaseOf } from '../changes/git/codebases.js';
import { searchChange } from '../changes/new-fields.js';
import { once } from '../core/cached.js';
import type { SoughtField } from '../lists/new-fields.js';

/** The fields and members that a change adds, for a run that only points to them. */
export function newFieldsIn(change: Change): SoughtField[] {
  const codebase = once(() => codebaseOf(change));
  const { fields } = searchChange({ bases: change.bases, readFile: change.snapshot.readFile, codebase });
  return fields.filter((field) => field.change === 'added');
}

export function quotedNameOf({ declaration, name }: SoughtField): string {
  return `\`${declaration.name}.${name}\``;
}
