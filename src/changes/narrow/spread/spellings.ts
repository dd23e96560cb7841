import { cached } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';
import { DEFAULT } from '../edits/sections.js';

const byFile = new WeakMap<ts.SourceFile, ReadonlyMap<string, readonly ts.Node[]>>();

/** An import that may take a module's default export without saying so. */
function takesDefault(node: ts.Node): boolean {
  if (ts.isImportClause(node)) return !!node.name;
  const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic || ts.isImportEqualsDeclaration(node) || ts.isImportTypeNode(node);
}

function index(file: ts.SourceFile): Map<string, ts.Node[]> {
  const byText = new Map<string, ts.Node[]>();
  const pending: ts.Node[] = [file];
  const visit = (child: ts.Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) cached(byText, node.text, () => []).push(node);
    else ts.forEachChild(node, visit);
    if (takesDefault(node)) cached(byText, DEFAULT, () => []).push(node);
  }
  return byText;
}

/** The identifiers and strings of a file that spell a name. A file whose text lacks it is not walked. */
export function spellingsIn(file: ts.SourceFile, name: string): readonly ts.Node[] {
  if (name !== DEFAULT && !byFile.has(file) && !file.text.includes(name)) return [];
  return cached(byFile, file, () => index(file)).get(name) ?? [];
}
