import { lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { callsOf } from '../languages/typescript/nodes.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { guessed, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

/** A type that a client derives from a model has some of its fields, and may have others. */
function derivedFrom(types: RoughTypes, model: string): RoughType {
  return guessed({ ...types.ofModel(model), isOpen: true });
}

/** `Prisma.OrderCreateInput` */
export function ofGeneratedName(types: RoughTypes, name: ts.Node): RoughType {
  const model = ts.isQualifiedName(name) ? LIBRARY_SYNTAX.generatedType.exec(name.getText())?.[1] : undefined;
  return model === undefined ? UNKNOWN : derivedFrom(types, model);
}

/** The rows that a call reads or writes: `prisma.order.findMany()`, `db.insert(orders).values()`. */
export function ofRowsHandledBy(types: RoughTypes, call: ts.CallExpression): RoughType {
  const { expression: callee } = call;
  if (!ts.isPropertyAccessExpression(callee)) return UNKNOWN;
  const { expression: receiver, name: method } = callee;
  if (ts.isPropertyAccessExpression(receiver) && LIBRARY_SYNTAX.modelCall.test(method.text))
    return derivedFrom(
      types,
      receiver.name.text.replace(/^./, (first) => first.toUpperCase()),
    );
  const naming = callsOf(receiver).find(({ expression }) =>
    LIBRARY_SYNTAX.tableNamingCall.test(lastNameOf(expression) ?? ''),
  );
  const [table] = naming?.arguments ?? [];
  return table ? guessed(types.of(table)) : UNKNOWN;
}
