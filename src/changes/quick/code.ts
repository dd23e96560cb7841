import { annotationOf, returnAnnotationOf } from '../../conversions/shapes/annotations.js';
import { cached } from '../../core/cached.js';
import ts from '../../core/typescript.cjs';

/** A string like this may be a key. Any other is a text, whose wording decides no finding. */
const KEY_LIKE = /^[\w$.-]{0,60}$/;

/** An import. The default export and a whole module have no name. */
interface Origin {
  readonly name?: string;
  readonly from: string;
}

const originsByFile = new WeakMap<ts.SourceFile, Map<string, Origin>>();

/** Where each imported name comes from. */
function originsIn(file: ts.SourceFile): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) || !statement.importClause) continue;
    const from = (statement.moduleSpecifier as Partial<ts.StringLiteral>).text ?? '';
    const { name, namedBindings: bindings } = statement.importClause;
    if (name) origins.set(name.text, { from });
    if (bindings && ts.isNamespaceImport(bindings)) origins.set(bindings.name.text, { from });
    for (const each of bindings && ts.isNamedImports(bindings) ? bindings.elements : [])
      origins.set(each.name.text, { name: (each.propertyName ?? each.name).text, from });
  }
  return origins;
}

/** Code as far as it can bear on a finding: without its layout, its comments and the wording of its texts. */
export class Code {
  /** The identifiers in it, an imported one also under its exported name. */
  readonly names = new Set<string>();
  /** The modules that they are imported from. */
  readonly modules = new Set<string>();
  private readonly tokens: (string | number)[] = [];
  private readonly origins: ReadonlyMap<string, Origin>;

  constructor(file: ts.SourceFile) {
    this.origins = cached(originsByFile, file, () => originsIn(file));
  }

  get text(): string {
    return this.tokens.join(' ');
  }

  /** Its identifiers and their modules alone, in any order. */
  get namedText(): string {
    return [...this.names, ...this.modules].sort().join();
  }

  /** `partsOf` may give the parts that count of a node, in place of all its children. */
  add(root: ts.Node | undefined, partsOf?: (node: ts.Node) => readonly (ts.Node | undefined)[] | undefined): void {
    const pending = [root];
    while (pending.length > 0) {
      const node = pending.pop();
      if (!node || ts.isJsxText(node)) continue;
      if (!ts.isParenthesizedExpression(node)) this.tokens.push(this.tokenOf(node));
      const parts = partsOf?.(node);
      if (parts) for (const part of parts) pending.push(part);
      else ts.forEachChild(node, (child) => void pending.push(child));
    }
  }

  private tokenOf(node: ts.Node): string | number {
    if (ts.isMemberName(node)) {
      const origin = this.origins.get(node.text);
      this.names.add(node.text);
      if (!origin) return node.text;
      if (origin.name !== undefined) this.names.add(origin.name);
      this.modules.add(origin.from);
      return `${origin.name ?? ''}@${origin.from}`;
    }
    if (ts.isNumericLiteral(node)) return node.text === '0' ? '#0' : '#';
    if (!ts.isStringLiteralLike(node)) return node.kind;
    const isName = (node.parent as ts.NamedDeclaration).name === node;
    return isName || KEY_LIKE.test(node.text) ? `"${node.text}` : '"…';
  }
}

/** What a function says of its types, without its body. */
export function signatureOf(node: ts.SignatureDeclaration): (ts.Node | undefined)[] {
  return [...(node.typeParameters ?? []), ...node.parameters.map(annotationOf), returnAnnotationOf(node)];
}
