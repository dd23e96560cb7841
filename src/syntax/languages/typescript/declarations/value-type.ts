import ts from '../../../../core/typescript.cjs';
import type { DeclaredField } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';

/** `string` for zod's `z.string()`, Drizzle's `text('a')`, Prisma's `String` and JSON's `{ type: 'string' }`. */
function scalarOf(written: string): string | undefined {
  const word = /^(?:\{ ?type: ?['"]?|[a-zA-Z]+\.(?:coerce\.)?)?(\w+)(?:$|[('", }])/.exec(written)?.[1] ?? '';
  // A column that is an enum, has a type of its own, or holds a list, is not a plain scalar.
  if (LIBRARY_SYNTAX.retypingOption.test(written)) return undefined;
  return Object.entries(LIBRARY_SYNTAX.scalars).find(([, names]) => names.test(word))?.[0];
}

/** The type of a field's values, in TypeScript's words where it can be. Undefined where it is inferred. */
export function valueTypeOf({ node, type, isOptional }: DeclaredField): string | undefined {
  if (type === '') return undefined;
  if (node && !ts.isPropertyAssignment(node)) return type;
  const isNullable = LIBRARY_SYNTAX.nullableOption.test(type) || (isOptional && !node);
  const present = scalarOf(type) ?? type.replace(/ ?\.(?:optional|nullable|nullish)\(\)/g, '');
  return isNullable ? `${present} | null` : present;
}
