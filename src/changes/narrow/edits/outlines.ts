import { cached } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';
import { type Section, specifierOf } from './sections.js';

const inferring = new WeakMap<ts.Node, boolean>();

function givesValue(body: ts.Node): boolean {
  const pending = [body];
  for (const node of pending) {
    if ((ts.isReturnStatement(node) || ts.isYieldExpression(node)) && node.expression) return true;
    ts.forEachChild(node, (child) => {
      if (!ts.isFunctionLike(child)) pending.push(child);
    });
  }
  return false;
}

/** A property with neither a type nor a value has the type of what the constructor assigns to it. */
function typesProperties({ parent }: ts.ConstructorDeclaration): boolean {
  return parent.members.some((member) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer);
}

/** Whether a node is code on which no type outside it depends, such as the body of a function that declares its result. */
export function isSealed(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === node && !!parent.type;
  if (ts.isAssertionExpression(parent)) return parent.expression === node && !ts.isConstTypeReference(parent.type);
  if (!ts.isFunctionLike(parent) || (parent as ts.FunctionLikeDeclaration).body !== node) return false;
  if (ts.isConstructorDeclaration(parent)) return !typesProperties(parent);
  return !!parent.type || (ts.isBlock(node) && !cached(inferring, node, () => givesValue(node)));
}

function textWithout(node: ts.Node, start: number, holes: readonly ts.Node[]): string {
  const { text } = node.getSourceFile();
  const starts = [start, ...holes.map(({ end }) => end)];
  const pieces = starts.map((from, index) => text.slice(from, holes[index]?.pos ?? node.end));
  // The indentation, the line ends and the number of members do not count.
  return pieces
    .join('')
    .replace(/\s*\n\s*/g, '\n')
    .trim();
}

/** A section's code and comments. */
export function textOf({ node, members }: Section): string {
  if (ts.isSourceFile(node)) return node.text;
  const own = ts.isImportClause(node)
    ? ''
    : textWithout(
        node,
        node.pos,
        members.map((member) => member.node),
      );
  return own + (specifierOf(node)?.getText().slice(1, -1) ?? '');
}

/** The nodes of a section that other code's types may depend on, and the sealed ones between them. */
function surfaceOf({ node, members }: Section): { open: ts.Node[]; sealed: ts.Node[] } {
  const inner = new Set(members.map((member) => member.node));
  const surface = { open: [node], sealed: [...inner] };
  const sort = (child: ts.Node): void => {
    if (!inner.has(child)) surface[isSealed(child) ? 'sealed' : 'open'].push(child);
  };
  for (const each of surface.open) ts.forEachChild(each, sort);
  return surface;
}

/** What the types of other code may depend on. A tag in the comment of a field is part of that. */
export function outlineOf(section: Section): string {
  const { node, owner } = section;
  if (ts.isSourceFile(node) || specifierOf(node)) return textOf(section);
  const holes = surfaceOf(section).sealed.sort((a, b) => a.pos - b.pos);
  return textWithout(node, owner ? node.pos : node.getStart(), holes);
}

/** A part that can come or go without giving the parts beside it another meaning. */
function isKeyed(node: ts.Node): boolean {
  if (ts.isObjectLiteralElement(node) && ts.isObjectLiteralExpression(node.parent))
    return !node.parent.properties.some(ts.isSpreadAssignment);
  return ts.isParameter(node) || ts.isEnumMember(node) || ts.isTypeElement(node);
}

/** The names from which each part of some sections gets its type. While they stay, its members stay the same ones. */
export function typeNamesOf(sections: readonly Section[]): Map<string, string> {
  const byPart = new Map<string, string>();
  for (const section of sections) {
    const { node: root } = section;
    const isPlain = ts.isSourceFile(root) || specifierOf(root);
    byPart.set('', `${byPart.get('') ?? ''};${isPlain ? textOf(section) : ''}`);
    const parts = new Map([[root, '']]);
    for (const node of isPlain ? [] : surfaceOf(section).open.slice(1)) {
      const key = isKeyed(node) ? `.${(node as ts.NamedDeclaration).name?.getText() ?? ''}` : '';
      const part = (parts.get(node.parent) ?? '') + key;
      parts.set(node, part);
      const isName = ts.isIdentifier(node) || (ts.isLiteralTypeNode(node) && !ts.isUnionTypeNode(node.parent));
      if (isName) byPart.set(part, `${byPart.get(part) ?? ''} ${node.getText()}`);
    }
  }
  return byPart;
}
