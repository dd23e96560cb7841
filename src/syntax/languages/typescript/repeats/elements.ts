import { contains } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { listFrom } from '../forms/entries.js';
import type { List } from '../forms/list.js';
import { branchNodesOf } from '../nodes.js';
import {
  entryAt,
  fieldHeldBy,
  fieldReadBy,
  fieldTestedBy,
  keyGivenTo,
  keyNamedBy,
  type Naming,
  rankOfKey,
} from './naming.js';

/** A name, and the attribute or the child that gives it. */
interface Mention {
  readonly naming: Naming;
  readonly node: ts.Node;
  readonly rank: number;
}

function isTree(node: ts.Node): boolean {
  return ts.isJsxElement(node) || ts.isJsxFragment(node) || ts.isJsxSelfClosingElement(node);
}

function mentionIn(node: ts.JsxAttributeLike): Mention | undefined {
  if (ts.isJsxSpreadAttribute(node)) {
    const naming = keyGivenTo(node.expression);
    return naming && { naming, node, rank: 0 };
  }
  const { initializer, name } = node;
  const value = initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
  if (!value || !ts.isIdentifier(name) || LIBRARY_SYNTAX.elementAttribute.test(name.text)) return undefined;
  if (/^on[A-Z]/.test(name.text)) return undefined;
  const { rank, isNaming } = rankOfKey(name.text);
  const variable: Naming | undefined = ts.isIdentifier(value)
    ? { name: value.text, role: 'copies', read: value }
    : undefined;
  const naming = fieldReadBy(value) ?? (isNaming ? (keyNamedBy(value) ?? variable ?? keyGivenTo(value)) : undefined);
  return naming && { naming, node, rank };
}

/** `{x.total}`, `{total}` or `{x.total && <Badge />}`. */
function fieldShownBy(child: ts.Expression): Naming | undefined {
  const isGuard = ts.isBinaryExpression(child) && child.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  const naming = isGuard ? fieldTestedBy(child.left) : (fieldReadBy(child) ?? fieldHeldBy(child));
  return naming?.name === 'children' ? undefined : naming;
}

/** An element stands for the field of its surest attribute, and a child such as `{x.total}` for the one that it shows. */
function mentionBy(node: ts.Node): Mention | undefined {
  if (ts.isJsxAttributes(node))
    return node.properties.flatMap((each) => mentionIn(each) ?? []).sort((a, b) => a.rank - b.rank)[0];
  if (!ts.isJsxExpression(node) || !node.expression || ts.isJsxAttribute(node.parent)) return undefined;
  const naming = fieldShownBy(node.expression);
  return naming && { naming, node, rank: LIBRARY_SYNTAX.namingKeys.length };
}

/** The most code around a mention that holds neither of its neighbours: a row with its label and its guard. */
function codeOf(node: ts.Node, tree: ts.Node, neighbours: readonly (Mention | undefined)[]): ts.Node {
  let code = node;
  for (let outer = node.parent; outer !== tree; outer = outer.parent) {
    if (neighbours.some((other) => other && contains(outer, other.node))) break;
    if (isTree(outer) || (ts.isJsxExpression(outer) && !ts.isJsxAttribute(outer.parent))) code = outer;
  }
  return code;
}

/** One element for each field, at any depth of one tree: `<Field name="a" />`, `<input {...register('a')} />`, `<td>{x.a}</td>`. */
export function elementLists(tree: ts.Node): List[] {
  if (ts.findAncestor(tree.parent, isTree)) return [];
  const surest = new Map<string, Mention>();
  for (const node of branchNodesOf(tree)) {
    const mention = mentionBy(node);
    if (mention && mention.rank < (surest.get(mention.naming.name)?.rank ?? Infinity))
      surest.set(mention.naming.name, mention);
  }
  const mentions = [...surest.values()].sort((a, b) => a.node.pos - b.node.pos);
  const entries = mentions.map(({ node, naming }, index) =>
    entryAt(codeOf(node, tree, [mentions[index - 1], mentions[index + 1]]), naming),
  );
  return listFrom('elements', tree, entries);
}
