import { spanOf } from '../../../../core/span.js';
import type ts from '../../../../core/typescript.cjs';
import { type DeclaredField, onOneLine } from '../../../group.js';
import type { ScriptField } from '../forms/list.js';

type Traits = Partial<Omit<DeclaredField, 'name' | 'span' | 'node' | 'role' | 'type'>>;

/** The text of its type is taken on first use: that of a nested schema holds all the schemas below it. */
export function fieldAt(
  node: ts.Node,
  name: string,
  nameNode: ts.Node,
  typeNode: ts.Node | undefined,
  traits: Traits = {},
): ScriptField {
  let type: string | undefined;
  return {
    name,
    span: spanOf(nameNode),
    node,
    role: 'names',
    isOptional: false,
    isPrivate: false,
    ...traits,
    get type() {
      return (type ??= onOneLine(typeNode?.getText() ?? ''));
    },
  };
}
