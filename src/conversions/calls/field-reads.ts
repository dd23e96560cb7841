import { descendantsOf, isAssigned } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Field } from '../shapes/field.js';
import { isInTestFile, spellingsOf } from './project.js';
import { memoised, type Tracer } from './tracer.js';

/** The fields of one name that are known to be read. `pending` has the uses of the name that are not looked at yet. */
interface Readings {
  readonly declarations: Set<ts.Declaration>;
  readonly pending: Iterator<ts.Node>;
  /** One use has no type, so it may read any field of that name. */
  isOpen: boolean;
}

const readingsOf = memoised(
  (tracer: Tracer, name: string): Readings | undefined => ({
    declarations: new Set(),
    pending: spellingsOf(tracer, name),
    isOpen: false,
  }),
  undefined,
);

/** A name that a pattern takes, and that the rest of its function never uses. A comment is no use. */
function isNeverUsed({ name, parent }: ts.BindingElement): boolean {
  const scope = ts.findAncestor(parent, ts.isFunctionLike);
  const body = (scope as ts.FunctionLikeDeclaration | undefined)?.body;
  // Beside a rest element, the name is there to be left out.
  if (
    !body ||
    !ts.isIdentifier(name) ||
    parent.elements.some((other) => !ts.isOmittedExpression(other) && other.dotDotDotToken)
  )
    return false;
  for (const node of descendantsOf(body))
    if (ts.isIdentifier(node) && node.text === name.text && node.pos >= name.end) return false;
  return true;
}

/** The declarations of what is read where a name is spelt, or undefined when no type says. */
function declarationsReadAt({ declared, shapes }: Tracer, name: ts.Node): readonly ts.Declaration[] | undefined {
  const { parent } = name;
  if (ts.isStringLiteralLike(name)) return ts.isLiteralTypeNode(parent) ? [] : undefined;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return isAssigned(parent) ? [] : declared.symbolOf(parent)?.declarations;
  if (
    !ts.isBindingElement(parent) ||
    (parent.propertyName ?? parent.name) !== name ||
    !ts.isObjectBindingPattern(parent.parent) ||
    isNeverUsed(parent)
  )
    return [];
  const found = shapes
    .alternatives([declared.typeAt(parent.parent)])
    .flatMap(({ fields }) => fields.get(name.getText())?.symbol.declarations ?? []);
  return found.length > 0 ? found : undefined;
}

/** Looks at no more uses than it must, since each may have the checker work out the types of a whole function. */
function findsRead(tracer: Tracer, { symbol }: Field, countsOpenUse: boolean): boolean {
  const readings = readingsOf(tracer, symbol.name);
  if (!readings) return countsOpenUse;
  while (!symbol.declarations?.some((declaration) => readings.declarations.has(declaration))) {
    if (countsOpenUse && readings.isOpen) break;
    const next = readings.pending.next();
    if (next.done) return false;
    const found = isInTestFile(next.value) ? [] : declarationsReadAt(tracer, next.value);
    readings.isOpen ||= !found;
    for (const declaration of found ?? []) readings.declarations.add(declaration);
  }
  return true;
}

/** Whether the project's code, tests aside, is known to read a field. */
export function isReadInProject(tracer: Tracer, field: Field): boolean {
  return findsRead(tracer, field, false);
}

/** The same, counting a string or an untyped read of its name. */
export function mayBeReadInProject(tracer: Tracer, field: Field): boolean {
  return findsRead(tracer, field, true);
}
