import { descendantsOf, keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../lists/names.js';
import { Code, signatureOf } from './code.js';

/** A declaration, as far as it gives other code a type. */
export interface TypeGiver {
  readonly name: string;
  /** Its name after that of its class, if it is a method. */
  readonly key: string;
  readonly code: string;
  /** The fields that it declares, at any depth, in the loose spelling. */
  readonly fields: ReadonlySet<string>;
  /** The names that it is made from as a whole: what it extends, is an alias of, or returns. */
  readonly bases: ReadonlySet<string>;
}

type Parts = readonly (ts.Node | undefined)[];

function returnedBy(body: ts.Node | undefined): Parts {
  if (!body || !ts.isBlock(body)) return [body];
  const returned: (ts.Node | undefined)[] = [];
  const pending: ts.Node[] = [body];
  for (const node of pending) {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    else if (!ts.isExpression(node) && !ts.isFunctionLike(node))
      ts.forEachChild(node, (each) => void pending.push(each));
  }
  return returned;
}

function isMethod(node: ts.Node): node is ts.ClassElement {
  const value = ts.isPropertyDeclaration(node) && node.initializer && unwrap(node.initializer);
  return ts.isMethodDeclaration(node) || (!!value && ts.isFunctionLike(value));
}

function fieldsAmong({ members }: ts.ClassLikeDeclaration): ts.Node[] {
  return members.flatMap((member): readonly ts.Node[] => {
    if (ts.isConstructorDeclaration(member)) return member.parameters;
    return ts.isPropertyDeclaration(member) || ts.isAccessor(member) ? (isMethod(member) ? [] : [member]) : [];
  });
}

/** The parts of a node that its type depends on. */
function typeParts(node: ts.Node): Parts | undefined {
  if (ts.isClassLike(node)) return [...(node.heritageClauses ?? []), ...fieldsAmong(node)];
  if (ts.isFunctionLike(node))
    return [
      node.name,
      ...signatureOf(node),
      ...(node.type ? [] : returnedBy((node as ts.FunctionLikeDeclaration).body)),
    ];
  if (ts.isVariableDeclaration(node) && node.type) return [node.name, node.type];
  const isText = ts.isTemplateLiteral(node) || ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node);
  return isText || ts.isJsxFragment(node) ? [] : undefined;
}

function fieldNameOf(node: ts.Node): string | undefined {
  // The keys of a `Pick`.
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) return node.literal.text;
  const isField =
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isObjectLiteralElement(node) ||
    (ts.isParameter(node) && ts.isConstructorDeclaration(node.parent));
  return isField && node.name ? keyOf(node.name) : undefined;
}

function describe(name: string, key: string, node: ts.Node): TypeGiver {
  const file = node.getSourceFile();
  const [code, bases] = [new Code(file), new Code(file)];
  const fields = new Set<string>();
  code.add(node, (part) => {
    const field = part === node ? undefined : fieldNameOf(part);
    if (field !== undefined) fields.add(looseName(field));
    // A tag may excuse a field. In JavaScript, tags are its types.
    if (field !== undefined || part === node) for (const tag of ts.getJSDocTags(part)) code.addWord(tag.tagName.text);
    return typeParts(part);
  });
  bases.add(node, (part) =>
    part !== node && (fieldNameOf(part) !== undefined || ts.isMethodSignature(part)) ? [] : typeParts(part),
  );
  return { name, key, code: code.text, fields, bases: bases.names };
}

function isTopLevel({ parent }: ts.VariableDeclaration): boolean {
  return ts.isSourceFile(parent.parent.parent) || ts.isModuleBlock(parent.parent.parent);
}

/** In JavaScript, a type is declared in a comment. */
function typedefsIn(file: ts.SourceFile): TypeGiver[] {
  const comments = file.text.includes('@typedef') ? (file.text.match(/\/\*\*[^]*?\*\//g) ?? []) : [];
  return comments.flatMap((code) => {
    const name = /@typedef\s+(?:\{[^]*?\}\s+)?([\w$]+)/.exec(code)?.[1];
    const words = code.match(/[\w$]+/g) ?? [];
    return name === undefined
      ? []
      : { name, key: name, code, fields: new Set(words.map(looseName)), bases: new Set(words) };
  });
}

export function typeGiversIn(file: ts.SourceFile): TypeGiver[] {
  const givers = typedefsIn(file);
  const moduleName = /([^\\/.]+)(?:[\\/]index)?\.[^\\/]*$/.exec(file.fileName)?.[1] ?? '';
  for (const node of descendantsOf(file)) {
    const own = (node as ts.NamedDeclaration).name;
    const name = own && keyOf(own);
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
    const isValue = ts.isVariableDeclaration(node) ? isTopLevel(node) : ts.isFunctionDeclaration(node);
    // What is exported without a name is, as a rule, imported under that of its file.
    if (isType || isValue || ts.isExportAssignment(node) || ts.isExportSpecifier(node))
      givers.push(describe(name ?? moduleName, name ?? moduleName, node));
    else if (isMethod(node) && name !== undefined && ts.isClassLike(node.parent))
      givers.push(describe(name, `${node.parent.name?.text ?? ''}.${name}`, node));
  }
  return givers;
}
