import { spanOf } from '../../../../core/span.js';
import { keyOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { List, ListEntry } from './list.js';

/** `const { id, name } = order`, or the same in a parameter. */
export function patternLists(node: ts.Node): List[] {
  if (!ts.isObjectBindingPattern(node)) return [];
  const entries = node.elements.flatMap((element): ListEntry[] => {
    const name = element.dotDotDotToken ? undefined : keyOf(element.propertyName ?? element.name);
    return name === undefined ? [] : [{ name, node: element, span: spanOf(element), role: 'names' }];
  });
  const spreads = node.elements.filter(({ dotDotDotToken }) => dotDotDotToken);
  return [{ form: 'pattern', node, span: spanOf(node), entries, spreads }];
}
