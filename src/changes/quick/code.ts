import { cached } from '../../core/cached.js';
import { lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { FileRecord } from '../../syntax/file-record.js';
import { importsOf } from '../../syntax/imports/resolver.js';

/** A string like this may be a key. Any other is a text, whose wording decides no finding. */
const KEY_LIKE = /^[\w$.-]{0,60}$/;
/** These hold values of their type argument, and make no fields of it. */
const CONTAINER = /^(?:(?:Readonly)?(?:Array|Set|Map)|Promise)$/;

export type Parts = readonly (ts.Node | undefined)[];

/** What a file imports under a name, and from which module. */
type Origins = ReadonlyMap<string, { readonly name: string; readonly specifier: string }>;

const originsByFile = new WeakMap<FileRecord, Origins>();

function originsIn(source: FileRecord): Origins {
  const imports = importsOf(source).imports.filter(({ kind }) => kind !== 'export');
  return new Map(
    imports.flatMap(({ names, specifier }) => names.map(({ name, alias }) => [alias, { name, specifier }])),
  );
}

/** Whether the strings that a name stands for may become fields there: `Record<Name, 1>`, `pick(order, NAMES)`. */
function isUsedAsKeys(name: ts.Node): boolean {
  for (let node = name; !ts.isSourceFile(node.parent); node = node.parent) {
    const { parent } = node;
    if (ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent)) {
      const generic = ts.isTypeReferenceNode(parent) ? parent.typeName : parent.expression;
      if (node !== generic && !CONTAINER.test(generic.getText())) return true;
    } else if (ts.isCallExpression(parent) && node !== parent.expression && !ts.isTypeNode(node))
      return !/enum$/i.test(lastNameOf(parent.expression) ?? '');
    else if (ts.isMappedTypeNode(parent) || ts.isComputedPropertyName(parent)) return true;
    else if (ts.isIndexedAccessTypeNode(parent) && node === parent.indexType) return true;
    else if (ts.isStatement(parent) || ts.isFunctionLike(parent) || ts.isTypeElement(parent)) return false;
  }
  return false;
}

/** The `total` of `{ total: 1 }` is no use of another `total`. */
function isDeclaredKey(name: ts.Node): boolean {
  const { parent } = name;
  const isKey = ts.isPropertyAssignment(parent) || ts.isMethodDeclaration(parent);
  return isKey && parent.name === name;
}

/** `orders.id` has none of the fields of `orders`, whereas `orders.find()` and `order.shape` may have all. */
function isReadInPart(name: ts.Node): boolean {
  const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  const whole = isMember ? name.parent : name;
  const { parent: access } = whole;
  if (!ts.isPropertyAccessExpression(access) || access.expression !== whole) return false;
  const isCalled = ts.isCallExpression(access.parent) && access.parent.expression === access;
  return !isCalled && !ts.isSpreadAssignment(access.parent) && access.name.text !== 'shape';
}

/** Code as far as it can bear on a finding: without its layout, its comments and the wording of its texts. */
export class Code {
  /** The identifiers in it, and the strings that may be keys. */
  readonly names = new Map<string, ts.Node[]>();
  /** The modules that they are imported from. */
  readonly modules = new Set<string>();
  private readonly tokens: (string | number)[] = [];
  private readonly seen = new Set<ts.Node>();
  private readonly origins: Origins;

  constructor(source: FileRecord) {
    this.origins = cached(originsByFile, source, () => originsIn(source));
  }

  get text(): string {
    return this.tokens.join(' ');
  }

  usesOf(name: string): ts.Node[] {
    return (this.names.get(name) ?? []).filter((use) => !isDeclaredKey(use));
  }

  usesWhole(name: string): boolean {
    return this.usesOf(name).some((use) => !isReadInPart(use));
  }

  usesAsKeys(name: string): boolean {
    return !!this.names.get(name)?.some(isUsedAsKeys);
  }

  /** `partsOf` may give the parts that count of a node, in place of all its children. */
  add(roots: Parts, partsOf: (node: ts.Node) => Parts | undefined): this {
    const pending = [...roots];
    while (pending.length > 0) {
      const node = pending.pop();
      if (!node || this.seen.has(node)) continue;
      this.seen.add(node);
      const token = this.tokenOf(node);
      if (token !== undefined) this.tokens.push(token);
      const parts = partsOf(node);
      if (parts) for (const part of parts) pending.push(part);
      else ts.forEachChild(node, (child) => void pending.push(child));
    }
    return this;
  }

  private tokenOf(node: ts.Node): string | number | undefined {
    if (ts.isMemberName(node)) {
      const origin = this.origins.get(node.text);
      const isRenamed = origin && origin.name !== node.text && origin.name !== 'default';
      for (const name of isRenamed ? [node.text, origin.name] : [node.text])
        cached(this.names, name, () => []).push(node);
      if (origin) this.modules.add(origin.specifier);
      return origin ? `${origin.name}@${origin.specifier}` : node.text;
    }
    if (ts.isNumericLiteral(node)) return node.text === '0' ? '#0' : '#';
    if (ts.isStringLiteralLike(node)) {
      const isName = (node.parent as ts.NamedDeclaration).name === node || ts.isImportTypeNode(node.parent.parent);
      if (!isName && !KEY_LIKE.test(node.text)) return '"…';
      cached(this.names, node.text, () => []).push(node);
      return `"${node.text}`;
    }
    const isLayout = ts.isParenthesizedExpression(node) || ts.isParenthesizedTypeNode(node) || ts.isUnionTypeNode(node);
    return isLayout || ts.isJsxText(node) ? undefined : node.kind;
  }
}
