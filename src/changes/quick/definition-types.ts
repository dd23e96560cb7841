import { annotationOf } from '../../conversions/shapes/annotations.js';
import { cached } from '../../core/cached.js';
import { keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { type Definition, definitionAround, isNamedKey, literalsOf } from '../../syntax/definitions.js';
import { declarationAt } from '../../syntax/languages/typescript/declarations/declarations-in.js';
import { branchNodesOf } from '../../syntax/languages/typescript/nodes.js';
import { looseName } from '../../syntax/names.js';
import { Code, type Parts } from './code.js';
import { typePartsOf } from './type-parts.js';

const results = new WeakMap<Definition, Code>();
const parameters = new WeakMap<Definition, Code>();

/** The function that a definition is, or wraps as in `memo((props) => …)`. */
export function definedFunctionOf({ node }: Definition): ts.SignatureDeclaration | undefined {
  let value = ts.isExportAssignment(node) ? node.expression : ((node as ts.VariableDeclaration).initializer ?? node);
  while (ts.isCallExpression(value) && value.arguments[0]) value = unwrap(value.arguments[0]);
  return ts.isFunctionLike(value) ? value : undefined;
}

/** A type, or a constant such as a schema: other code may be about it without naming it. */
export function definesShape(definition: Definition): boolean {
  const { node, owner } = definition;
  return (owner === undefined || ts.isModuleBlock(node.parent)) && !definedFunctionOf(definition);
}

export function definesType({ node }: Definition): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
}

/** The types of its parameters. A primitive has no fields, and what a class keeps private is no field of it. */
export function parameterCodeOf(definition: Definition): Code {
  return cached(parameters, definition, () => {
    const kept = (definedFunctionOf(definition)?.parameters ?? []).filter(
      (each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
    const types = kept.map(annotationOf).filter((type) => type && !ts.isToken(type));
    return new Code(definition.source).add(types, typePartsOf);
  });
}

/** The code that decides its type or its result, less its members. */
export function resultCodeOf(definition: Definition): Code {
  return cached(results, definition, () => {
    const { node, source } = definition;
    const literals = new Set<ts.Node>(literalsOf(node));
    // The diff tells of the members of an enum or a union, and each key of a literal has a definition of its own.
    const partsOf = (part: ts.Node): Parts | undefined => {
      if (literals.has(part))
        return (part as ts.ObjectLiteralExpression).properties.filter((each) => !isNamedKey(each));
      const declaration = declarationAt(part);
      if (declaration?.kind !== 'members' || ts.findAncestor(part, ts.isFunctionLike)) return typePartsOf(part);
      const members = new Set(declaration.entries.map((entry) => entry.node));
      const others: ts.Node[] = [];
      ts.forEachChild(part, (child) => {
        if (!members.has(child)) others.push(child);
      });
      return others;
    };
    const given = ts.isJSDocTypedefTag(node) ? node.typeExpression : node;
    return new Code(source).add(ts.isConstructorDeclaration(node) ? [] : [given], partsOf);
  });
}

/** The fields that a definition has, though no declaration does: getters, and the keys of plain literals. */
export function undeclaredFieldsOf({ node }: Definition): string[] {
  const holdsFunction = (key: ts.Node): boolean => branchNodesOf(key).some(ts.isFunctionLike);
  const keys = literalsOf(node)
    .filter((literal) => !declarationAt(literal))
    .flatMap(({ properties }) => properties.filter((key) => ts.isGetAccessor(key) || !holdsFunction(key)));
  const getters = ts.isClassLike(node) ? node.members.filter(ts.isGetAccessor) : [];
  return [...keys, ...getters].flatMap(({ name }) => (name && keyOf(name)) ?? []).map(looseName);
}

/** Its own fields, in the loose spelling. */
export function definedFieldsOf(definition: Definition): string[] {
  const { node, source } = definition;
  const holders = ts.isTypeAliasDeclaration(node)
    ? branchNodesOf(node).filter((each) => definitionAround(each, source) === definition)
    : [node];
  const declared = [...holders, ...literalsOf(node)].flatMap((each) => declarationAt(each) ?? []);
  const fields = declared.flatMap(({ kind, entries }) => (kind === 'members' ? [] : entries));
  return [
    ...fields.flatMap(({ name, isPrivate }) => (isPrivate ? [] : looseName(name))),
    ...undeclaredFieldsOf(definition),
  ];
}
