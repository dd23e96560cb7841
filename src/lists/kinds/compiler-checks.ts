import { descendantsOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Declaration, Entry, Group } from '../../syntax/group.js';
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

function switchOf({ form, node }: Group): ts.SwitchStatement | undefined {
  const statement = node && ts.isCaseBlock(node) ? node.parent : node;
  return form === 'cases' && statement && ts.isSwitchStatement(statement) ? statement : undefined;
}

export function isTypeChecked({ source }: Pick<Match, 'source'>): boolean {
  return TYPED_FILE.test(source.path);
}

/** Whether the compiler names a group that lacks a member. */
export function compilerWantsEveryMember(match: Match): boolean {
  const { node } = match.group;
  if (!node || ts.isSourceFile(node) || !isTypeChecked(match)) return false;
  const statement = switchOf(match.group);
  return statement ? isExhaustive(statement) : demandsEveryKey(demandedTypeOf(node));
}

/** An annotation or a parameter's type holds a list to the changed type. An assertion does not. */
function isHeldToType({ group: { node }, clues }: Match): boolean {
  const isAsserted =
    !!node &&
    !ts.isSourceFile(node) &&
    ts.isAssertionExpression(node.parent) &&
    !ts.isConstTypeReference(node.parent.type);
  return clues.target === 'is' && !isAsserted;
}

/** Whether the compiler names an entry for a member that is gone. */
export function compilerKnowsMember(match: Match, entry: Entry): boolean {
  if (!match.group.node || !isTypeChecked(match)) return false;
  const isTypedSwitch = !!switchOf(match.group) && match.clues.source === 'is';
  return isHeldToType(match) || isTypedSwitch || 'owner' in entry || 'read' in entry;
}

/** Whether the compiler names an entry for a field that is gone: it is read from the type, or written to it. */
export function compilerKnowsField(match: Match, { role }: Entry, { kind }: Declaration): boolean {
  const { group, clues } = match;
  // A model's client has the field until it is generated again.
  if (!group.node || !isTypeChecked(match) || (kind === 'model' && group.form === 'keys')) return false;
  if (isHeldToType(match)) return true;
  // A library's `pick` may take any string, but `Pick` does not.
  return clues.source === 'is' && (role === 'copies' || group.form === 'pattern' || ts.isTypeNode(group.node));
}
