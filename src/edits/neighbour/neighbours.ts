import { isAssigned } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { nodesOfEntry, wholeEntries } from './extent.js';
import type { FieldInfo } from './field-type.js';
import { isWrite } from './mentions.js';
import { type Template, templateOf } from './template.js';

/** One field that a list has. */
export interface FieldEntry extends FieldInfo {
  /** The entry or any part of it, such as its key. A guard around it is found. */
  readonly node: ts.Node;
  /** The field's name on the other side, where a conversion spells the two differently. */
  readonly otherName?: string | undefined;
}

export interface Neighbour<Info extends FieldInfo = FieldInfo> extends Template {
  readonly field: Info;
}

/** In `onClick={onNext}` the field is only the value, and a copy would write the same key twice. */
function hasOwnKey({ node, mentions }: Template): boolean {
  const isKeyed = ts.isObjectLiteralElement(node) || (ts.isStatement(node) && nodesOfEntry(node).some(isAssigned));
  return (
    !isKeyed || mentions.some((mention) => mention.role === 'key' || mention.role === 'shorthand' || isWrite(mention))
  );
}

/** The entries that spell their own field's name, in the order of the code. */
export function neighboursOf<Entry extends FieldEntry>(entries: readonly Entry[]): Neighbour<Entry>[] {
  const nodes = wholeEntries(entries.map(({ node }) => node));
  return entries
    .flatMap((field, index) => {
      const node = nodes[index];
      const template = node && templateOf(node, [field.name, field.otherName ?? field.column ?? field.name]);
      return template && hasOwnKey(template) ? { ...template, field } : [];
    })
    .sort((a, b) => a.node.end - b.node.end);
}
