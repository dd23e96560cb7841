import { descendantsOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Entry, Group } from '../../syntax/group.js';
import type { Match } from '../matching/matcher.js';

const TYPED_FILE = /\.[cm]?tsx?$/;
const LOOSE_TYPE = /\b(?:void|undefined|any|unknown)\b/;
/** A function that takes only `never`, by its usual names. */
const EXHAUSTION_CALL = /never|unreachable|exhaust|absurd/i;

/** The type that an annotation or a `satisfies` holds a value to. An assertion holds it to nothing. */
function demandedTypeOf(value: ts.Node): ts.TypeNode | undefined {
  const { parent } = outermostWrapperOf(value);
  for (let around = value.parent; around !== parent; around = around.parent) {
    if (ts.isSatisfiesExpression(around)) return around.type;
    if (ts.isAssertionExpression(around) && !ts.isConstTypeReference(around.type)) return undefined;
  }
  if (ts.isCallExpression(parent) && lastNameOf(parent.expression) === 'freeze') return demandedTypeOf(parent);
  return ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) ? parent.type : undefined;
}

/** `Record<Kind, …>` and `{ [K in Kind]: … }` */
function demandsEveryKey(type: ts.TypeNode | undefined): boolean {
  if (type && ts.isMappedTypeNode(type)) return !type.questionToken;
  if (!type || !ts.isTypeReferenceNode(type)) return false;
  const [name, first] = [type.typeName.getText(), type.typeArguments?.[0]];
  if (name === 'Readonly') return demandsEveryKey(first);
  return name === 'Record' && !!first && !/\b(?:string|number|PropertyKey|any)\b/.test(first.getText());
}

function assertsNever(node: ts.Node): boolean {
  return [...descendantsOf(node)].some(
    (inner) =>
      inner.kind === ts.SyntaxKind.NeverKeyword ||
      (ts.isCallOrNewExpression(inner) && EXHAUSTION_CALL.test(lastNameOf(inner.expression) ?? '')),
  );
}

function isExhaustive(statement: ts.SwitchStatement): boolean {
  const { parent: block, caseBlock } = statement;
  const following = ts.isBlock(block) ? block.statements[block.statements.indexOf(statement) + 1] : undefined;
  const fallback = caseBlock.clauses.find(ts.isDefaultClause) ?? following;
  if (fallback) return assertsNever(fallback);
  // The function would end without the value that it promises.
  const promised = ts.isFunctionLike(block.parent) ? block.parent.type : undefined;
  return !!promised && !LOOSE_TYPE.test(promised.getText());
}

export function switchOf({ form, node }: Group): ts.SwitchStatement | undefined {
  const statement = node && ts.isCaseBlock(node) ? node.parent : node;
  return form === 'cases' && statement && ts.isSwitchStatement(statement) ? statement : undefined;
}

export function isTypeChecked({ source }: Pick<Match, 'source'>): boolean {
  return TYPED_FILE.test(source.path);
}

/** Whether the compiler names a group that lacks a member. */
export function compilerWantsEveryMember(match: Match): boolean {
  const { node } = match.group;
  if (!node || !isTypeChecked(match)) return false;
  const statement = switchOf(match.group);
  return statement ? isExhaustive(statement) : demandsEveryKey(demandedTypeOf(node));
}

/** Whether the compiler names an entry for a member that is gone. */
export function compilerKnowsMember(match: Match, entry: Entry, owner: string): boolean {
  const { node } = match.group;
  if (!node || !isTypeChecked(match)) return false;
  const isTied = demandedTypeOf(node)?.getText().split(/\W+/).includes(owner) ?? false;
  return isTied || !!switchOf(match.group) || (entry.node?.getText().includes(`${owner}.`) ?? false);
}

/** Whether the compiler names an entry for a field that is gone: it is read from the type, or written to it. */
export function compilerKnowsField(match: Match, { role }: Entry): boolean {
  const { group, clues } = match;
  if (!group.node || !isTypeChecked(match)) return false;
  if (clues.target === 'is') return true;
  if (clues.source !== 'is') return false;
  // A library's `pick` may take any string, but `Pick` does not.
  return role === 'copies' || group.form === 'pattern' || ts.isTypeNode(group.node);
}
