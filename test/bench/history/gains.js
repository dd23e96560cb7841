// The fields that a change adds to types, schemas and models that were there before.
import ts from 'typescript';
import { linesOf, loose, nodesBelow } from './text.js';

const MIN_OLD_FIELDS = 3;
const TABLE_CALL = /Table$|^(?:mongoose\.)?Schema$/;
const SCHEMA_CALL = /\.(?:object|extend)$/;

function textOf(name) {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** A field whose type is a model is a relation, and no column. */
function modelsIn(lines) {
  const models = [];
  let open;
  for (const [index, line] of lines.entries()) {
    const [first, second] = line.match(/[@/\w]+/g) ?? [];
    if (line.startsWith('model ')) models.push((open = { name: second, line: index + 1, columns: [] }));
    else if (line.startsWith('}')) open = undefined;
    else if (second && /^\w+$/.test(first)) open?.columns.push([first, second]);
  }
  const names = new Set(models.map(({ name }) => name));
  return models.map(({ name, line, columns }) => {
    const fields = new Set(columns.filter(([, type]) => !names.has(type)).map(([column]) => column));
    return { name, line, fields, isTable: true };
  });
}

function isPublicData(node) {
  if (!ts.isPropertySignature(node) && !ts.isPropertyDeclaration(node)) return false;
  const { NonPublicAccessibilityModifier, Static } = ts.ModifierFlags;
  const isHidden = ts.getCombinedModifierFlags(node) & (NonPublicAccessibilityModifier | Static);
  return !isHidden && !(node.type && ts.isFunctionTypeNode(node.type));
}

/** The fields of nested type literals count as those of the named type around them. */
function typeAt(node) {
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
  if (!isType || !node.name) return [];
  const members = nodesBelow(node, (inner) => !ts.isFunctionLike(inner)).filter(isPublicData);
  const fields = new Set(members.flatMap(({ name }) => textOf(name) ?? []));
  return { name: node.name.text, line: linesOf(node.name).first, fields, isTable: false };
}

/** `const orders = pgTable('orders', { … })` and `const Order = z.object({ … })` */
function schemaAt(node) {
  if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) return [];
  const isOutermost = (inner) => !ts.isFunctionLike(inner) && !ts.isObjectLiteralExpression(inner.parent);
  const calleeOf = ({ parent }) => (ts.isCallOrNewExpression(parent) ? parent.expression.getText() : '');
  const literal = nodesBelow(node, isOutermost)
    .filter(ts.isObjectLiteralExpression)
    .find((each) => TABLE_CALL.test(calleeOf(each)) || SCHEMA_CALL.test(calleeOf(each)));
  if (!literal) return [];
  const fields = new Set(literal.properties.flatMap(({ name }) => textOf(name) ?? []));
  return { name: node.name.text, line: linesOf(node).first, fields, isTable: TABLE_CALL.test(calleeOf(literal)) };
}

/** Types and values are apart, since one of each may share a name. */
function declarationsIn({ lines, tree }) {
  if (!tree) return [modelsIn(lines)];
  const nodes = nodesBelow(tree);
  return [nodes.flatMap(typeAt), nodes.flatMap(schemaAt)];
}

/** Whether a file is worth parsing: it is TypeScript or Prisma, and a new line starts as a field does. */
export function mayGain({ file, hunks }) {
  const start = file.endsWith('.prisma') ? /^\s*\w+\s+[A-Z]/ : /^\s*(?:@\w.*\s)?(?:\w+ )*\w+[?!]?:/;
  return /\.(?:tsx?|prisma)$/.test(file) && hunks.some(({ added }) => added.some((line) => start.test(line)));
}

/** One for each new field of each declaration. One that lost a field may have renamed it, and is passed over. */
export function gainsIn(change) {
  const earlier = declarationsIn(change.before);
  return declarationsIn(change.after).flatMap((declarations, kind) =>
    declarations.flatMap(({ name: owner, line, fields, isTable }) => {
      const old = [...(earlier[kind].find(({ name }) => name === owner)?.fields ?? [])];
      if (old.length < MIN_OLD_FIELDS || !old.every((field) => fields.has(field))) return [];
      const added = [...fields].filter((field) => !old.includes(field));
      return added.map((field) => ({
        field,
        name: loose(field),
        owner,
        line,
        isTable,
        change,
        siblings: old.map(loose),
      }));
    }),
  );
}
