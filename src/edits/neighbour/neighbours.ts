import type ts from '../../core/typescript.cjs';
import type { Neighbour } from './choose.js';
import { wholeEntries } from './extent.js';
import type { FieldInfo } from './field-type.js';
import { templateOf } from './template.js';

/** One field that a list has. */
export interface ListEntry extends FieldInfo {
  /** The entry or any part of it, such as its key. A guard around it is found. */
  readonly node: ts.Node;
  /** The field's name on the other side, where a conversion spells the two differently. */
  readonly otherName?: string | undefined;
}

/** The entries that spell their own field's name, in the order of the code. */
export function neighboursOf<Entry extends ListEntry>(entries: readonly Entry[]): Neighbour<Entry>[] {
  const nodes = wholeEntries(entries.map(({ node }) => node));
  return entries
    .flatMap((field, index) => {
      const node = nodes[index];
      const template = node && templateOf(node, [field.name, field.otherName ?? field.name]);
      return template ? { ...template, field } : [];
    })
    .sort((a, b) => a.node.end - b.node.end);
}
