import { looseName } from '../../syntax/names.js';
import { CASINGS } from './casing.js';
import type { FieldInfo } from './field-type.js';
import type { Mention } from './mentions.js';

/** One neighbour's way of spelling a gap. */
export interface Example {
  readonly mention: Mention;
  readonly field: FieldInfo;
}

function spellsColumn({ mention: { node, from, to }, field: { name, column } }: Example): boolean {
  const text = node.text.slice(from, to);
  return text !== name && text === (column ?? CASINGS.snake(name));
}

/**
 * The spelling for a gap where columns have names of their own, as with `@map("radio_id")`. It is `usual` where no such
 * name matters, and undefined where the neighbours do not show which of the two names is wanted.
 */
export function columnFor(
  field: FieldInfo,
  examples: readonly Example[],
  usual: string | undefined,
): string | undefined {
  const { name, column } = field;
  const columns = examples.filter(spellsColumn);
  const areMapped = columns.some((example) => example.field.column !== undefined);
  // Beside mapped columns, a field without a mapping is not spelt as they are.
  if (columns.length > 0) return column ?? (areMapped && usual !== name ? undefined : usual);
  if (column === undefined || looseName(column) === looseName(name)) return usual;
  const showsName = examples.some(
    (example) => (example.field.column ?? CASINGS.snake(example.field.name)) !== example.field.name,
  );
  return showsName || examples.every(({ mention }) => mention.role !== 'text') ? usual : undefined;
}
