import { cached } from '../../core/cached.js';
import { decoratorNamesOf, descendantsOf, keyOf, lastNameOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { declarationAt } from '../../syntax/languages/typescript/declarations/declarations-in.js';
import { looseName } from '../../syntax/names.js';
import { Code, signatureOf } from './code.js';

/** What a field's declaration says that can bear on a finding. */
export interface FieldTraits {
  /** Whether it is optional, and its tags and decorators. */
  readonly marks: string;
  /** The named and the primitive types in its type. */
  readonly type: string;
}

/** A declaration, or an object type inside one, as far as it gives other code a type. */
export interface Definition {
  /** The name by which other code uses it. */
  readonly name: string;
  /** What pairs it with its other version. */
  readonly key: string;
  /** By the loose spelling. */
  readonly fields: ReadonlyMap<string, FieldTraits>;
  /** The names that it is made from as a whole: what it extends, is an alias of, takes or returns. */
  readonly bases: ReadonlySet<string>;
  /** The same, with where each is imported from. */
  readonly code: string;
  /** It is a type or a schema that any file may get a value of. Others are reached by their name alone. */
  readonly isShared: boolean;
  /** No other file can name it. */
  readonly isLocal: boolean;
}

type Parts = readonly (ts.Node | undefined)[];

const PRIMITIVE = /\b(?:string|number|boolean|bigint|any|unknown)\b|\[\]/g;
const NO_TRAITS: FieldTraits = { marks: '', type: '' };
/** The methods of a schema whose argument names fields. */
const SELECTING_METHOD = /^(?:pick|omit|partial|required)$/;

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

/** The parts of a node that decide which type it has as a whole. */
function typeParts(node: ts.Node): Parts | undefined {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return node.heritageClauses ?? [];
  if (ts.isFunctionLike(node))
    return [...signatureOf(node), ...(node.type ? [] : returnedBy((node as ts.FunctionLikeDeclaration).body))];
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) return [node.type ?? node.initializer];
  if (ts.isTypeAliasDeclaration(node)) return [node.type];
  if (ts.isCallOrNewExpression(node)) {
    const isSelecting = SELECTING_METHOD.test(lastNameOf(node.expression) ?? '');
    const given = node.arguments?.filter((each) => isSelecting || ts.isIdentifier(each)) ?? [];
    return [node.expression, ...(node.typeArguments ?? []), ...given];
  }
  if (ts.isObjectLiteralExpression(node)) return node.properties.filter(ts.isSpreadAssignment);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isExportSpecifier(node)) return [node.propertyName ?? node.name, node.parent.parent.moduleSpecifier];
  const isPassedOn = ts.isExpression(node) && (ts.isAwaitExpression(node) || unwrap(node) !== node);
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return ts.isTypeLiteralNode(node) || (ts.isExpression(node) && !isPassedOn && !isName && !ts.isTypeNode(node))
    ? []
    : undefined;
}

function typeNamesIn(node: ts.Node | undefined): Code | undefined {
  if (!node) return undefined;
  const code = new Code(node.getSourceFile());
  code.add(node, typeParts);
  return code;
}

function traitsOf(node: ts.Node | undefined, isOptional: boolean): FieldTraits {
  if (!node) return NO_TRAITS;
  const tags = [...ts.getJSDocTags(node).map(({ tagName }) => tagName.text), ...decoratorNamesOf(node)];
  const { type } = node as ts.HasType;
  const primitives = [...new Set(type?.getText().match(PRIMITIVE))].sort();
  return { marks: [isOptional, ...tags.sort()].join(), type: [typeNamesIn(type)?.namedText, ...primitives].join() };
}

function declaredFields(node: ts.Node, wantsPrivate = false): Map<string, FieldTraits> | undefined {
  const declared = declarationAt(node)
    ?.entries.filter(({ isPrivate }) => isPrivate === wantsPrivate)
    .map(({ name, node: field, isOptional }) => [name, traitsOf(field, isOptional)] as const);
  const getters = (ts.isClassLike(node) && !wantsPrivate ? node.members.filter(ts.isGetAccessor) : []).map(
    (getter) => [keyOf(getter.name) ?? '', traitsOf(getter, false)] as const,
  );
  return declared && new Map([...declared, ...getters].map(([name, traits]) => [looseName(name), traits]));
}

/** The keys of a `Pick`, and those of the literals that a value is or returns. */
function namedKeys(node: ts.Node): Map<string, FieldTraits> {
  const keys: (string | undefined)[] = [];
  new Code(node.getSourceFile()).add(node, (part) => {
    if (ts.isObjectLiteralExpression(part)) keys.push(...part.properties.map(({ name }) => name && keyOf(name)));
    const typeArguments =
      ts.isTypeReferenceNode(part) || ts.isExpressionWithTypeArguments(part) ? part.typeArguments : [];
    for (const each of (typeArguments ?? []).slice(1).flatMap((type) => (ts.isUnionTypeNode(type) ? type.types : type)))
      if (ts.isLiteralTypeNode(each)) keys.push(keyOf(each.literal));
    return typeParts(part);
  });
  return new Map(keys.flatMap((key) => (key === undefined ? [] : [[looseName(key), NO_TRAITS]])));
}

function isTopLevel({ parent }: ts.VariableDeclaration): boolean {
  return ts.isSourceFile(parent.parent.parent) || ts.isModuleBlock(parent.parent.parent);
}

function isType(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
}

/** Whether other code can use a node by a name. */
function isNamed(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node)) return isTopLevel(node);
  if (ts.isFunctionDeclaration(node)) return ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent);
  if (ts.isPropertyDeclaration(node)) return !!node.initializer && ts.isFunctionLike(node.initializer);
  const isMethod = ts.isMethodSignature(node) || (ts.isMethodDeclaration(node) && ts.isClassLike(node.parent));
  return isType(node) || isMethod || ts.isExportAssignment(node) || ts.isExportSpecifier(node);
}

function nameOf(node: ts.Node): string {
  const { name } = node as ts.NamedDeclaration;
  // What is exported without a name is, as a rule, imported under that of its file.
  return (name && keyOf(name)) ?? /([^\\/.]+)(?:[\\/]index)?\.[^\\/]*$/.exec(node.getSourceFile().fileName)?.[1] ?? '';
}

const exportedNames = new WeakMap<ts.SourceFile, ReadonlySet<string>>();

function isLocal(node: ts.Node, name: string): boolean {
  const file = node.getSourceFile();
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  if (statement.parent !== file || !ts.isExternalModule(file) || ts.isExportAssignment(node)) return false;
  const exportedApart = cached(exportedNames, file, () => {
    const code = new Code(file);
    for (const each of file.statements) if (ts.isExportAssignment(each) || ts.isExportDeclaration(each)) code.add(each);
    return code.names;
  });
  return !(ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export) && !exportedApart.has(name);
}

/** In JavaScript, a type is declared in a comment. */
function typedefsIn(file: ts.SourceFile): Definition[] {
  const comments = file.text.includes('@typedef') ? (file.text.match(/\/\*\*[^]*?\*\//g) ?? []) : [];
  return comments.flatMap((code) => {
    const name = /@typedef\s+(?:\{[^]*?\}\s+)?([\w$]+)/.exec(code)?.[1];
    const words = code.match(/[\w$]+/g) ?? [];
    const fields = new Map(words.map((word) => [looseName(word), NO_TRAITS]));
    return name === undefined
      ? []
      : { name, key: name, fields, bases: new Set(words), code, isShared: true, isLocal: false };
  });
}

function definitionsAt(node: ts.Node): Definition[] {
  const declared = declaredFields(node);
  if (!declared && !isNamed(node)) return [];
  const named = ts.findAncestor(node, isNamed) ?? node;
  const name = nameOf(named);
  const code = named === node ? typeNamesIn(node) : undefined;
  const isMember = ts.isClassElement(named) || ts.isTypeElement(named);
  const definition = {
    name,
    key: [isMember ? nameOf(named.parent) : '', name, named === node ? '' : declarationAt(node)?.name].join(' '),
    fields: new Map([...(named === node ? namedKeys(node) : []), ...(declared ?? [])]),
    bases: code?.names ?? new Set<string>(),
    code: code?.namedText ?? '',
    isShared:
      !isLocal(named, name) &&
      (isType(named) || (ts.isVariableDeclaration(named) && !ts.isFunctionLike(named.initializer))),
    isLocal: isLocal(named, name),
  };
  const hidden = ts.isClassLike(node) ? declaredFields(node, true) : undefined;
  // Only a class's own code converts its private fields.
  return hidden
    ? [definition, { ...definition, key: `${definition.key} private`, fields: hidden, isShared: false, isLocal: true }]
    : [definition];
}

export function definitionsIn(file: ts.SourceFile): Definition[] {
  return [...typedefsIn(file), ...[...descendantsOf(file)].flatMap(definitionsAt)];
}
