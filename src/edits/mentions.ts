import { descendantsOf } from '../flow/syntax.js';
import ts from '../typescript.cjs';

/** The use of a name in any way, or as a value: neither called, nor declared, nor the name of a member. */
export type Mention = `name ${string}` | `value ${string}`;

function isValue(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.expression !== node;
  return ts.isShorthandPropertyAssignment(parent) || (parent as ts.NamedDeclaration).name !== node;
}

function keywordOf({ kind }: ts.Node): string | undefined {
  const { SyntaxKind } = ts;
  if (kind === SyntaxKind.ThisKeyword) return 'this';
  return kind === SyntaxKind.SuperKeyword || kind === SyntaxKind.NewExpression ? 'new' : undefined;
}

/** The names in some code. A `super` counts as `new`, since either may run a constructor without naming its class. */
export function mentionsIn(roots: readonly ts.Node[]): Set<Mention> {
  const mentions = new Set<Mention>();
  for (const node of roots.flatMap((root) => [...descendantsOf(root)])) {
    const isName = ts.isIdentifier(node) || ts.isPrivateIdentifier(node) || ts.isStringLiteralLike(node);
    const name = isName ? node.text : keywordOf(node);
    if (name !== undefined) mentions.add(`name ${name}`);
    if (ts.isIdentifier(node) && isValue(node)) mentions.add(`value ${node.text}`);
  }
  return mentions;
}
