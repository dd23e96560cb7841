import { decoratorsOf, keyOf, lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { DeclaredField } from '../../../group.js';
import { COLUMN_MARKS } from '../../../libraries.js';
import { callsOf } from '../nodes.js';

type Traits = Pick<DeclaredField, 'origin' | 'tags' | 'isRelation' | 'isReadOnly' | 'isGenerated'>;

function wordFor(value: ts.Expression): string {
  if (ts.isStringLiteralLike(value)) return value.text;
  if (ts.isArrayLiteralExpression(value)) return '[]';
  return lastNameOf(ts.isCallOrNewExpression(value) ? value.expression : value) ?? ts.tokenToString(value.kind) ?? '';
}

/** The marks of a column's options. One that names the column counts only as a string. */
function marksOfOptions({ properties }: ts.ObjectLiteralExpression): string[] {
  return properties.filter(ts.isPropertyAssignment).flatMap(({ name, initializer }) => {
    const [key = '', value] = [keyOf(name), unwrap(initializer)];
    if (!COLUMN_MARKS.nameOption.test(key)) return `${key}:${wordFor(value)}`;
    return ts.isStringLiteralLike(value) ? `name:${value.text}` : [];
  });
}

/** The marks of `text('a').notNull()`, `{ type: String, select: false }` or `DataTypes.VIRTUAL`. */
export function marksOfColumn(definition: ts.Expression): string[] {
  const value = unwrap(definition);
  if (ts.isObjectLiteralExpression(value)) return marksOfOptions(value);
  const calls = callsOf(value);
  if (calls.length === 0) return [wordFor(value)];
  const marks = calls.map(({ expression }) => `${lastNameOf(expression) ?? ''}()`);
  const { expression: builder, arguments: [name] = [] } = calls.at(-1) ?? {};
  // In capitals it is a type of Sequelize, whose argument is no name: `DataTypes.ENUM('a')`.
  const isNamed = name && ts.isStringLiteralLike(name) && builder && !/^[A-Z]+$/.test(lastNameOf(builder) ?? '');
  return isNamed ? [...marks, `name:${name.text}`] : marks;
}

function marksOfDecorator({ expression }: ts.Decorator): string[] {
  const isCall = ts.isCallExpression(expression);
  const name = lastNameOf(isCall ? expression.expression : expression) ?? '';
  const given = isCall && COLUMN_MARKS.decorator.test(name) ? expression.arguments : [];
  return [
    `@${name}`,
    ...given.flatMap((each) => (ts.isObjectLiteralExpression(each) ? marksOfOptions(each) : wordFor(each))),
  ];
}

function partsOf(type: ts.TypeNode): readonly ts.TypeNode[] {
  return ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type) ? type.types : [type];
}

/** The marks of `Generated<number>`, or of `ColumnType<Selected, Inserted, Updated>`. */
function marksOfType(type: ts.TypeNode): string[] {
  if (!ts.isTypeReferenceNode(type)) return [];
  const { typeName, typeArguments: [, inserted, updated] = [] } = type;
  const name = (ts.isIdentifier(typeName) ? typeName : typeName.right).text;
  if (name !== 'ColumnType') return [`${name}<>`];
  const { NeverKeyword, UndefinedKeyword } = ts.SyntaxKind;
  return [
    ...(inserted?.kind === NeverKeyword ? ['insert:false'] : []),
    ...(updated?.kind === NeverKeyword ? ['update:false'] : []),
    ...(inserted && partsOf(inserted).some(({ kind }) => kind === UndefinedKeyword) ? ['Generated<>'] : []),
  ];
}

export function marksOfMember(member: ts.Node, type: ts.TypeNode | undefined): string[] {
  return [...decoratorsOf(member).flatMap(marksOfDecorator), ...(type ? partsOf(type).flatMap(marksOfType) : [])];
}

/** What a field's marks and its JSDoc tags say of it. */
export function traitsOf(name: string, node: ts.Node, marks: readonly string[]): Traits {
  return traitsFrom(
    name,
    marks,
    ts.getJSDocTags(node).map(({ tagName }) => tagName.text),
  );
}

/** For a field of the checker, which has to be asked for the tags: the native one does not hand them out as nodes. */
export function traitsFrom(name: string, marks: readonly string[], jsDocTags: readonly string[]): Traits {
  const tags = [...jsDocTags];
  if (marks.length === 0) return { tags };
  const has = (pattern: RegExp): boolean => marks.some((mark) => pattern.test(mark));
  for (const mark of marks) if (mark.startsWith('@')) tags.push(mark.slice(1));
  for (const [tag, pattern] of Object.entries(COLUMN_MARKS.tags)) if (has(pattern)) tags.push(tag);
  const isRelation = has(COLUMN_MARKS.relation);
  const isReadOnly = has(COLUMN_MARKS.readOnly) || (tags.includes('noInsert') && tags.includes('noUpdate'));
  // A relation's `@JoinColumn` names the column of its key, which is another field.
  const column = isRelation ? undefined : marks.find((mark) => mark.startsWith('name:'))?.slice('name:'.length);
  return {
    origin: column === name || column === '' ? undefined : column,
    tags,
    isRelation,
    isReadOnly,
    isGenerated: isReadOnly || has(COLUMN_MARKS.generated) || has(COLUMN_MARKS.defaulted),
  };
}
