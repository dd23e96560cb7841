import type { LeakedMismatch } from '../conversions/judge/mismatch.js';
import type { Spread } from '../conversions/map/conversion.js';
import { spanOf } from '../core/span.js';
import ts from '../core/typescript.cjs';
import { aboveItsComments, findNode, indentAt, isUnderComment, layoutOf, separatorAt, startsLine } from './layout.js';
import { nameCountsAround, nameGiver } from './local-names.js';
import { isBranching, isStatementList, nodeAround } from './nodes.js';
import { isRepeatable } from './types/repeatable.js';
import { entryText, keyText } from './spelling.js';
import { insertAt, merged, replace } from './edit.js';
import type { TextEdit } from '../core/finding.js';
import { type Advised, MOST_COPIES, type Suggestion } from './suggestion.js';
import type { Tools } from './types/tools.js';

type Rewrite = (elements: readonly string[]) => TextEdit;

/** Where the spread is of a rest element that nothing else uses, its pattern takes the names. */
function intoPattern(spread: ts.Expression): Rewrite | undefined {
  if (!ts.isIdentifier(spread) || nameCountsAround(spread).get(spread.text) !== 2) return undefined;
  const file = spread.getSourceFile();
  const rest = findNode(
    ts.findAncestor(spread, ts.isFunctionLike) ?? file,
    (node) => ts.isBindingElement(node) && !!node.dotDotDotToken && node.name.getText() === spread.text,
  );
  if (!rest || !ts.isObjectBindingPattern(rest.parent)) return undefined;
  const separator = isUnderComment(file, rest.getStart()) ? ' ' : separatorAt(file, rest.getStart());
  return (elements) => insertAt(rest.getStart(), elements.map((element) => `${element},${separator}`).join(''));
}

/** The statement or arrow function that always evaluates the spread, so that its value may be taken earlier. */
function hostOf(spread: ts.Node): ts.Node | undefined {
  const host = ts.findAncestor(
    spread,
    (node) => isBranching(node) || ts.isFunctionLike(node) || ts.isClassLike(node) || isStatementList(node.parent),
  );
  if (!host || ts.isArrowFunction(host)) return host && spread.pos >= host.body.pos ? host : undefined;
  return ts.isReturnStatement(host) || ts.isVariableStatement(host) || ts.isExpressionStatement(host)
    ? host
    : undefined;
}

function beforeStatement(host: ts.Node, spread: ts.Expression, rest: string): Rewrite {
  const file = host.getSourceFile();
  const separator = separatorAt(file, host.getStart());
  const start = separator === ' ' ? host.getStart() : aboveItsComments(host);
  const end = separator === ' ' || /^[([<`]/.test(host.getText()) ? ';' : layoutOf(file).semicolon;
  return (elements) =>
    merged(file, [
      insertAt(start, `const { ${elements.join(', ')}, ...${rest} } = ${spread.getText()}${end}${separator}`),
      replace(spanOf(spread), rest),
    ]);
}

function inNewBody({ body }: ts.ArrowFunction, spread: ts.Expression, rest: string): Rewrite | undefined {
  const file = body.getSourceFile();
  const result =
    ts.isParenthesizedExpression(body) && ts.isObjectLiteralExpression(body.expression) ? body.expression : body;
  const text = file.text.slice(result.getStart(), spread.getStart()) + rest + file.text.slice(spread.end, result.end);
  const around = file.text.slice(body.pos, result.getStart()) + file.text.slice(result.end, body.end);
  // Indenting would change a template or a continued string, and comments around the result would be dropped.
  if (/`|\\\r?\n/.test(text) || around.includes('/')) return undefined;
  const { lineEnd, indentStep, semicolon } = layoutOf(file);
  const outer = indentAt(file, body.pos);
  const inner = lineEnd + outer + indentStep;
  const isIndented = indentAt(file, result.getStart()) !== outer;
  const returned = isIndented ? text : text.replace(/\n(?![\r\n])/g, `\n${indentStep}`);
  const tail = ` } = ${spread.getText()}${semicolon}${inner}return ${returned}${semicolon}${lineEnd}${outer}}`;
  return (elements) =>
    replace({ start: body.pos, end: body.end }, ` {${inner}const { ${elements.join(', ')}, ...${rest}${tail}`);
}

function inPlace(spread: ts.Expression, rest: string): Rewrite {
  return (elements) =>
    replace(spanOf(spread), `(({ ${elements.join(', ')}, ...${rest} }) => ${rest})(${spread.getText()})`);
}

function rewriteFor({ fit }: Tools, spread: ts.Expression, rest: string): Rewrite {
  const host = hostOf(spread);
  const isMovable =
    host && isRepeatable(fit, spread, { scope: spread, position: ts.isArrowFunction(host) ? spread.pos : host.pos });
  if (!isMovable) return inPlace(spread, rest);
  const file = host.getSourceFile();
  if (ts.isArrowFunction(host))
    return (
      (isUnderComment(file, host.body.pos) || isUnderComment(file, host.body.getStart())
        ? undefined
        : inNewBody(host, spread, rest)) ?? inPlace(spread, rest)
    );
  const partsComment = startsLine(file, host.getStart()) && isUnderComment(file, aboveItsComments(host));
  return partsComment ? inPlace(spread, rest) : beforeStatement(host, spread, rest);
}

function isSpread(node: ts.Node): node is ts.SpreadAssignment | ts.JsxSpreadAttribute {
  return ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node);
}

/** The objects that `a ? b : c`, `a && b` and `a ?? b` may spread. */
function branchesOf(spread: ts.Expression): ts.Expression[] {
  if (ts.isParenthesizedExpression(spread))
    return isBranching(spread.expression) ? branchesOf(spread.expression) : [spread];
  if (ts.isConditionalExpression(spread)) return [spread.whenTrue, spread.whenFalse].flatMap(branchesOf);
  if (!ts.isBinaryExpression(spread) || !isBranching(spread)) return [spread];
  const isTest = spread.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return (isTest ? [spread.right] : [spread.left, spread.right]).flatMap(branchesOf);
}

/** Takes the leaking fields out of one spread, by naming them beside a rest element. */
export function adviseOnLeaks(tools: Tools, spread: Spread, mismatches: readonly LeakedMismatch[]): Advised[] {
  const { fit, file } = tools;
  const node = ts.findAncestor(nodeAround(file, spread.span), isSpread);
  if (!node) return [];
  const [expression, ...rivals] = branchesOf(node.expression).filter((branch) =>
    mismatches.some(({ sourceField }) => fit.mayHaveProperty(fit.typeAt(branch), sourceField.name)),
  );
  if (!expression || rivals.length > 0) return [];
  const type = fit.typeAt(expression);
  const { hasNull, hasUndefined } = fit.nullabilityOf(type);
  if (hasNull || hasUndefined || fit.isGeneric(type)) return [];
  const siblings: readonly ts.Node[] = node.parent.properties;
  const others = siblings.filter(isSpread).flatMap((other) => (other === node ? [] : fit.typeAt(other.expression)));
  const canOmit = ({ sourceField: { name, isPrivate } }: LeakedMismatch): boolean =>
    !isPrivate && !!fit.propertyOf(type, name) && !others.some((other) => fit.mayHaveProperty(other, name));

  const giveName = nameGiver(expression);
  const rewrite = intoPattern(expression) ?? rewriteFor(tools, expression, giveName('rest'));
  const omitted = mismatches.filter(canOmit).map((mismatch) => {
    const { name } = mismatch.sourceField;
    return { mismatch, element: entryText(keyText(name, node), giveName(name)) };
  });
  const data = { spread: spread.text, count: String(omitted.length) };
  const elements = omitted.map(({ element }) => element);
  const all: Suggestion[] = omitted.length > 1 ? [{ messageId: 'leaveOutAll', data, edit: rewrite(elements) }] : [];
  return omitted.map(({ mismatch, element }, index) => {
    const one: Suggestion = {
      messageId: 'leaveOut',
      data: { ...data, field: mismatch.sourceField.name },
      edit: rewrite([element]),
    };
    return [mismatch, { suggestions: [one, ...(index < MOST_COPIES ? all : [])] }];
  });
}
