import { dottedNameOf, lastNameOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { declarationAt, membersAt } from '../languages/typescript/declarations/declarations-in.js';
import { keyLists } from '../languages/typescript/forms/keys.js';
import { objectLists } from '../languages/typescript/forms/object.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { ofRowsHandledBy } from './of-models.js';
import { returnTypeOf } from './of-types.js';
import {
  combined,
  EMPTY,
  guessed,
  isKnown,
  membersIn,
  pickedOrOmitted,
  type RoughType,
  UNKNOWN,
} from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

function keysGivenTo(types: RoughTypes, call: ts.CallExpression): string[] {
  const given = call.arguments.map(unwrap);
  const lists = [call, ...given].flatMap((node) => [...keyLists(node), ...objectLists(node)]);
  return [
    ...lists.flatMap(({ form, entries }) => (form === 'keys' ? entries.map(({ name }) => name) : [])),
    ...given.filter(ts.isIdentifier).flatMap((name) => membersIn(types.of(name))),
  ];
}

function isSchema({ declarations }: RoughType): boolean {
  return declarations.some(({ kind }) => kind === 'schema' || kind === 'table');
}

/** The value of an argument, or what it returns if it is a callback. */
function valueOf(argument: ts.Expression): ts.Expression {
  if (!ts.isArrowFunction(argument)) return unwrap(argument);
  const { body } = argument;
  return unwrap(ts.isBlock(body) ? (body.statements.find(ts.isReturnStatement)?.expression ?? argument) : body);
}

/** The columns and the relations in `new EntitySchema({ columns })`. */
function columnsIn(options: ts.Expression | undefined): ts.Expression[] {
  const properties = options && ts.isObjectLiteralExpression(options) ? options.properties : [];
  return [...properties].filter(ts.isPropertyAssignment).map(({ initializer }) => valueOf(initializer));
}

/** A schema stands for the values that it describes, so `schema.partial()` and `schema.parse(x)` keep its type. */
export function roughTypeOfCall(types: RoughTypes, call: ts.CallExpression | ts.NewExpression): RoughType {
  const { expression: callee, typeArguments = [] } = call;
  const name = lastNameOf(callee) ?? '';
  const values = (call.arguments ?? []).map(valueOf);
  const receiver = ts.isPropertyAccessExpression(callee) ? types.of(callee.expression) : UNKNOWN;
  if (LIBRARY_SYNTAX.mergingCall.test(name) || LIBRARY_SYNTAX.choiceCall.test(name)) {
    const parts = values.flatMap((each) =>
      ts.isArrayLiteralExpression(each) && !membersAt(each) ? each.elements : each,
    );
    const given = parts.filter((each) => !ts.isStringLiteralLike(each)).map((each) => types.of(each));
    // `Object.keys(order)` and `_.merge(order, patch)` are no schemas.
    if ([receiver, ...given].some(isSchema) || isBaseClass(call))
      return combined(isKnown(receiver) ? [receiver, ...given] : given);
  }
  if (LIBRARY_SYNTAX.entityCall.test(name))
    return combined(columnsIn(values[0]).flatMap((each) => (declarationAt(each) ? types.of(each) : [])));
  const schema = values.find((each) => declarationAt(each) ?? membersAt(each));
  if (schema) return types.of(schema);
  const given = (): RoughType =>
    combined([...typeArguments, ...values.slice(0, 1)].map((each) => types.of(each)).filter(isKnown));
  if (LIBRARY_SYNTAX.derivingCall.test(name)) return combined(values.map((each) => types.of(each)).filter(isKnown));
  if (ts.isNewExpression(call)) return name === LIBRARY_SYNTAX.documentCall ? given() : types.of(callee);
  // `yup.object().shape({ … })`
  if (name === 'object' && values.length === 0) return EMPTY;
  const returned = types.ofSignature(callee, returnTypeOf);
  if (returned !== UNKNOWN) return returned;
  const subject = (): RoughType => (isSchema(receiver) ? receiver : given());
  if (LIBRARY_SYNTAX.picking.test(name)) return pickedOrOmitted(subject(), keysGivenTo(types, call), 'pick');
  if (LIBRARY_SYNTAX.omitting.test(name)) return pickedOrOmitted(subject(), keysGivenTo(types, call), 'omit');
  if (isSchema(receiver)) return receiver;
  if (LIBRARY_SYNTAX.elementKeeping.test(name) && isKnown(receiver)) return receiver;
  // `Order.findOne()` gives an order, and `useState<Order>()` or `PartialType(Order)` something like one.
  const isStatic = ts.isPropertyAccessExpression(callee) && /^[A-Z]/.test(dottedNameOf(callee) ?? '');
  if (isStatic && isKnown(receiver)) return receiver;
  const rows = ofRowsHandledBy(types, call);
  if (isKnown(rows)) return rows;
  const from = given();
  if (typeArguments.length > 0 || isBaseClass(call) || from.declarations.some(({ kind }) => kind === 'schema'))
    return from;
  // A query of a table may select other things than its columns.
  return isSchema(from) ? guessed(from) : UNKNOWN;
}

/** Also for the inner call of `extends PartialType(OmitType(Order, …))`. */
function isBaseClass(call: ts.Node): boolean {
  const user = ts.findAncestor(call, (node) => !ts.isCallExpression(node));
  return !!user && ts.isExpressionWithTypeArguments(user);
}
