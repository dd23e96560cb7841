import { ownerNodeOf } from '../../conversions/calls/value-type.js';
import { contains, outermostWrapperOf } from '../../core/syntax.js';
import type { TargetObject } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import type { Fit } from '../../conversions/shapes/fit.js';
import ts from '../../core/typescript.cjs';
import { indentAt, layoutOf, pastTrailingComments, separatorAt } from '../layout.js';
import { isStatementList } from '../nodes.js';
import { isRepeatable } from '../repeatable.js';
import { accessText } from '../spelling.js';
import { insertAt } from '../suggestion.js';
import { setterOf } from './setters.js';
import type { Entry, Writer } from './writer.js';

/** The statement after which more is written, and how it names the target. */
interface Model {
  readonly statement: ts.Node;
  readonly owner: ts.Node;
}

/** The statement that does nothing but this write, with the `if` that only guards it. */
function statementOf(write: ts.Node): ts.Node | undefined {
  let statement = write.parent;
  // As in `isSet && (dto.a = a)` and `dto.a = a, dto.b = b`.
  while (ts.isParenthesizedExpression(statement) || ts.isBinaryExpression(statement)) statement = statement.parent;
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { parent } = statement;
  const branch = ts.isBlock(parent) && parent.statements.length === 1 ? parent : statement;
  if (ts.isIfStatement(branch.parent) && !branch.parent.elseStatement) statement = branch.parent;
  return isStatementList(statement.parent) ? statement : undefined;
}

/** The last write in the outermost block that has one: a deeper one may run only sometimes. */
function modelAmong(writes: readonly ts.Node[]): Model | undefined {
  let model: Model | undefined;
  for (const write of writes.toSorted((a, b) => a.pos - b.pos)) {
    const [statement, owner] = [statementOf(write), ownerNodeOf(write)];
    if (statement && owner && (!model || contains(statement.parent, model.statement))) model = { statement, owner };
  }
  return model;
}

function declarationOf(site: ts.Node): Model | undefined {
  const { parent } = outermostWrapperOf(site);
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return undefined;
  const statement = parent.parent.parent;
  return ts.isVariableStatement(statement) && isStatementList(statement.parent)
    ? { statement, owner: parent.name }
    : undefined;
}

function guarded(statement: string, guard: string, model: ts.Node): string {
  const file = model.getSourceFile();
  const branch = ts.isIfStatement(model) ? model.thenStatement : undefined;
  if (!branch) return `if (${guard}) ${statement}`;
  if (!ts.isBlock(branch)) return `if (${guard})${separatorAt(file, branch.getStart())}${statement}`;
  const inner = separatorAt(file, (branch.statements[0] ?? branch).getStart());
  const outer = inner === ' ' ? ' ' : layoutOf(file).lineEnd + indentAt(file, model.getStart());
  return `if (${guard}) {${inner}${statement}${outer}}`;
}

/** Adds assignments or setter calls after those that are there, or after the variable that holds the target. */
export function statementWriter(fit: Fit, { site, isExisting }: TargetObject): Writer | undefined {
  const model = modelAmong(site.writes) ?? declarationOf(site.node);
  if (!model) return undefined;
  const { statement, owner } = model;
  const file = statement.getSourceFile();
  const spot = { scope: statement.parent, position: statement.end };
  const ownerType = fit.typeAt(owner);
  const { hasNull, hasUndefined } = fit.nullabilityOf(ownerType);
  if (hasNull || hasUndefined || !isRepeatable(fit, owner, spot)) return undefined;
  const isConstructing =
    owner.kind === ts.SyntaxKind.ThisKeyword &&
    ts.findAncestor(owner, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
  // In JavaScript, an empty literal gains whatever is assigned to it.
  const isGrowing =
    /\.[cm]?jsx?$/.test(file.fileName) && ts.isObjectLiteralExpression(site.node) && site.node.properties.length === 0;

  const assignedType = (field: Field): ts.Type | undefined => {
    const isOwn =
      isConstructing &&
      !!field.declaration &&
      contains(ts.findAncestor(owner, ts.isClassLike) ?? owner, field.declaration);
    if (field.isCalled || (fit.isReadonly(ownerType, field) && !isOwn)) return undefined;
    return fit.readOf(ownerType, field, owner) ?? (isGrowing ? field.type : undefined);
  };
  const separator = separatorAt(file, statement.getStart());
  const isClosed =
    /[;}]/.test(file.text.charAt(statement.end - 1)) &&
    (ts.isIfStatement(statement) || file.text[statement.end - 1] === ';');
  // Without a semicolon before it, a line that starts with a bracket would continue the line above.
  const lead = !isClosed && (separator === ' ' || /^[(<]/.test(owner.getText())) ? ';' : '';
  const semicolon = separator === ' ' || lead !== '' ? ';' : layoutOf(file).semicolon;
  const textOf = ({ field, value }: Entry): string => {
    const write = assignedType(field)
      ? `${accessText(field, owner)} = ${value.text}`
      : `.${setterOf(fit, ownerType, field)?.name ?? ''}(${value.text})`;
    const text = owner.getText() + write + semicolon;
    return value.guard === undefined ? text : guarded(text, value.guard, statement);
  };

  return {
    demandFor(field) {
      const setter = assignedType(field) ? undefined : setterOf(fit, ownerType, field);
      // `withX` returns a changed copy, which a statement would throw away.
      const type = setter ? (setter.name.startsWith('set') ? setter.takes : undefined) : assignedType(field);
      const isSkippable = isExisting || field.isOptional || field.initialiser !== 'none' || !!setter;
      return type && { type, spot, guard: ts.isIfStatement(statement) ? 'usual' : isSkippable ? 'allowed' : 'never' };
    },
    write: (entries) => [
      insertAt(statement.end, lead),
      insertAt(
        separator === ' ' ? statement.end : pastTrailingComments(file, statement.end),
        entries.map((entry) => separator + textOf(entry)).join(''),
      ),
    ],
  };
}
