import { spanOf } from '../../../../core/span.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { entryWithValue } from './entries.js';
import type { List, ListEntry } from './list.js';
import { joined, partsOfSpread } from './object.js';

function entriesOf(attribute: ts.JsxAttribute): ListEntry[] {
  const name = attribute.name.getText();
  const { initializer } = attribute;
  const value = initializer && ts.isJsxExpression(initializer) ? initializer.expression : undefined;
  const entry = entryWithValue(name, attribute, value);
  const isForReact = LIBRARY_SYNTAX.elementAttribute.test(name) && !entry.read?.getText().endsWith(name);
  return isForReact ? [] : [entry];
}

/** `<Row id={id} title={order.title} />` */
export function propLists(node: ts.Node): List[] {
  if (!ts.isJsxAttributes(node)) return [];
  const parts = node.properties.map((attribute) =>
    ts.isJsxAttribute(attribute) ? { entries: entriesOf(attribute), spreads: [] } : partsOfSpread(attribute),
  );
  return [{ form: 'props', node, span: spanOf(node.parent), ...joined(parts) }];
}
