import type { NamedField } from '../../core/directives/directives.js';
import type ts from '../../core/typescript.cjs';
import type { Group } from '../../syntax/group.js';
import { declarationsIn } from '../../syntax/languages/typescript/declarations/declarations-in.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { namesField } from '../directives.js';
import { MIN_NAMES } from '../matching/verdict.js';
import { withContinuations } from './marked-code.js';
import { projectFilesWith } from './type-names.js';

function lastSegmentOf({ text }: NamedField): string {
  return text.slice(text.lastIndexOf('.') + 1);
}

/** Whether a list lacks a field that a `lost-fields-ignore` names. Later writes to an object count as its entries. */
export function lacks(list: Group, name: NamedField): boolean {
  const lists = isList(list) && list.form === 'object' ? withContinuations(list, list.node) : [list];
  return !lists.some(({ entries }) => entries.flatMap(looseNamesOf).includes(looseName(lastSegmentOf(name))));
}

/**
 * Whether some declaration has both the field and names of the list, so that the list may once have been reported for
 * it.
 */
export function isDeclaredBeside(program: ts.Program, list: Group, name: NamedField): boolean {
  const listed = new Set(list.entries.flatMap(looseNamesOf));
  return projectFilesWith(program, lastSegmentOf(name).replace(/[*{].*/, ''))
    .flatMap(declarationsIn)
    .some(
      ({ name: owner, entries: fields }) =>
        fields.some((field) => namesField(name.text, owner, field.name)) &&
        fields.filter((field) => listed.has(looseName(field.name))).length >= MIN_NAMES,
    );
}
