import { isAssigned } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { type Casing, casingsOf } from './casing.js';

/** `key`: `name: …`. `member`: `x.name`, `x['name']` or `x.getName`. `text`: in a string. */
export type MentionRole = 'key' | 'member' | 'variable' | 'shorthand' | 'text';

/** One place where an entry spells its field's name. */
export interface Mention {
  readonly role: MentionRole;
  /** The identifier or the string. */
  readonly node: ts.Identifier | ts.PrivateIdentifier | ts.StringLiteralLike;
  /** Where the name lies in the node's text: `set` comes before it in `setName`, and `t.` in `'t.name'`. */
  readonly from: number;
  readonly to: number;
  readonly casings: readonly Casing[];
}

const ACCESSOR_PREFIX = /^(?:(?:get|set|with|is|has|add)(?=\p{Lu})|[_#])/u;
/** A word of a string that is not a table's name, as `users` is in `users.name`. */
const STRING_WORD = /[\p{ID_Continue}$]+(?![\p{ID_Continue}$.])/gu;

function roleOf(node: Mention['node']): MentionRole {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return 'shorthand';
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return 'member';
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node && ts.isStringLiteralLike(node))
    return 'member';
  const hasKey =
    ts.isPropertyAssignment(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  if (hasKey && parent.name === node) return 'key';
  return ts.isStringLiteralLike(node) ? 'text' : 'variable';
}

function mentionsAt(node: Mention['node'], spellings: ReadonlyMap<string, Casing[]>): Mention[] {
  const { text } = node;
  const role = roleOf(node);
  const at = (from: number, to: number): Mention[] => {
    const casings = spellings.get(text.slice(from, to));
    return casings ? [{ role, node, from, to, casings }] : [];
  };
  // `Date` and `String` are no spellings of fields named `date` and `string`.
  if (role === 'variable' && /^\p{Lu}/u.test(text) && !spellings.get(text)?.includes('declared')) return [];
  if (spellings.has(text)) return at(0, text.length);
  if (role === 'member' && !ts.isStringLiteralLike(node))
    return at(ACCESSOR_PREFIX.exec(text)?.[0].length ?? 0, text.length);
  if (!ts.isStringLiteralLike(node)) return [];
  return [...text.matchAll(STRING_WORD)].flatMap(({ 0: word, index }) => {
    // The name may follow a prefix, as in the alias `user_name`.
    const starts = [0, ...[...word.matchAll(/_/g)].map((found) => found.index + 1)];
    return starts.flatMap((start) => at(index + start, index + word.length)).slice(0, 1);
  });
}

/** The object that a `member` is reached on. */
export function ownerOf({ role, node: { parent } }: Mention): ts.Expression | undefined {
  return role === 'member' ? (parent as ts.PropertyAccessExpression).expression : undefined;
}

/** The name in `const name = …`, which neither reads nor writes a field. */
export function isDeclaredHere(node: ts.Node): boolean {
  return ts.isVariableDeclaration(node.parent) && node.parent.name === node;
}

/** `Fuel.Gas` in an array names a member, as a string would. */
export function isListedMember({ role, node }: Mention): boolean {
  const { parent } = node;
  return (
    role === 'member' && ts.isArrayLiteralExpression(parent.parent) && /^[A-Z]\w*\.[A-Z]\w*$/.test(parent.getText())
  );
}

/** The expression that gives the field's value, or takes it: `x.name`, `x.getName()` or `name`. */
export function expressionOf({ role, node }: Mention): ts.Node | undefined {
  if (isDeclaredHere(node)) return undefined;
  if (role !== 'member') return role === 'variable' || role === 'shorthand' ? node : undefined;
  const { parent } = node.parent;
  return ts.isCallExpression(parent) && parent.expression === node.parent ? parent : node.parent;
}

/** Whether the field is written here, by an assignment or a setter. */
export function isWrite(mention: Mention): boolean {
  const expression = expressionOf(mention);
  return !!expression && (ts.isCallExpression(expression) ? expression.arguments.length > 0 : isAssigned(expression));
}

export function isRead(mention: Mention): boolean {
  return !!expressionOf(mention) && !isWrite(mention) && !isListedMember(mention);
}

/** Where these nodes spell one of the names. */
export function mentionsIn(nodes: readonly ts.Node[], names: readonly string[]): Mention[] {
  const spellings = new Map(names.toReversed().flatMap((name) => [...casingsOf(name)]));
  const found = nodes.flatMap((node) =>
    ts.isMemberName(node) || ts.isStringLiteralLike(node) ? mentionsAt(node, spellings) : [],
  );
  // In `data.data`, only the last name is the field.
  const owners = new Set<ts.Node | undefined>(found.map(ownerOf));
  return found.filter((mention) => !owners.has(expressionOf(mention) ?? mention.node));
}
