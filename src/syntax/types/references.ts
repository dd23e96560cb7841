import { contains, keyOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Codebase } from '../codebase.js';
import { type ImportOrigin, isImport, originOfBinding, resolverOf } from '../imports/resolver.js';
import { bindingsOf } from '../languages/typescript/bindings.js';

export type Reference = ts.Identifier | ts.PropertyAccessExpression | ts.QualifiedName;

/** What a name is declared by. */
export interface Referent {
  readonly nodes: readonly ts.Node[];
  /** Where it is imported from, if it is. */
  readonly origin?: ImportOrigin | undefined;
}

export function isReference(node: ts.Node): node is Reference {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node);
}

export function objectAndKeyOf(node: Exclude<Reference, ts.Identifier>): [ts.Node, string] {
  return ts.isQualifiedName(node) ? [node.left, node.right.text] : [node.expression, node.name.text];
}

function defaultExportsOf({ statements }: ts.SourceFile): ts.Node[] {
  return statements.flatMap((each): ts.Node | [] => {
    if (ts.isExportAssignment(each)) return each.expression;
    const modifiers = ts.canHaveModifiers(each) ? ts.getModifiers(each) : undefined;
    return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword) ? each : [];
  });
}

function referentAt(origin: ImportOrigin | undefined): Referent {
  const file = origin?.source.syntax();
  if (!origin || !file) return { nodes: [], origin };
  const nodes = origin.name === 'default' ? defaultExportsOf(file) : bindingsOf(origin.name, file);
  return { nodes: nodes.filter((node) => !isImport(node)), origin };
}

function referentIn(specifier: ts.Node | undefined, name: string, codebase: Codebase): Referent | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  return referentAt(resolverOf(codebase).originOf(name, specifier.text, specifier.getSourceFile().fileName));
}

/** For `Order` in `const { Order } = require('./order')`. */
function requiredBy(binding: ts.Node | undefined, codebase: Codebase): Referent | undefined {
  if (!binding || !ts.isBindingElement(binding)) return undefined;
  const call = binding.parent.parent.initializer;
  const isRequire =
    call && ts.isCallExpression(call) && ts.isIdentifier(call.expression) && call.expression.text === 'require';
  return isRequire
    ? referentIn(call.arguments[0], keyOf(binding.propertyName ?? binding.name) ?? '', codebase)
    : undefined;
}

/** What `Order`, `models.Order` or `import('./order').Order` names. Undefined for a member of a value or of a type. */
export function referentOf(reference: ts.Node, codebase: Codebase): Referent | undefined {
  if (ts.isImportTypeNode(reference)) {
    const { argument, qualifier } = reference;
    const specifier = ts.isLiteralTypeNode(argument) ? argument.literal : undefined;
    return qualifier && ts.isIdentifier(qualifier) ? referentIn(specifier, qualifier.text, codebase) : undefined;
  }
  if (!isReference(reference)) return undefined;
  if (ts.isIdentifier(reference)) {
    const nodes = bindingsOf(reference.text, reference);
    const binding = nodes.find(isImport);
    if (!binding) return requiredBy(nodes[0], codebase) ?? { nodes };
    const name = (ts.isImportSpecifier(binding) ? binding.propertyName?.text : undefined) ?? reference.text;
    return referentAt(ts.isNamespaceImport(binding) ? undefined : originOfBinding(name, binding, codebase));
  }
  const [head, member] = objectAndKeyOf(reference);
  if (!ts.isIdentifier(head)) return undefined;
  const module = bindingsOf(head.text, head).find(ts.isNamespaceImport);
  if (module) return referentAt(originOfBinding(member, module, codebase));
  const outer = referentOf(head, codebase);
  const nodes = outer?.nodes.flatMap((node) =>
    ts.isModuleDeclaration(node) && node.body
      ? bindingsOf(member, node.body).filter((each) => contains(node, each))
      : [],
  );
  return nodes?.length ? { ...outer, nodes } : undefined;
}
