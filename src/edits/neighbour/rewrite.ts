import { cached, remembered } from '../../core/cached.js';
import type { TextEdit } from '../../core/finding.js';
import { encloses, spanOf } from '../../core/span.js';
import { keyOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { edited, replace } from '../edit.js';
import { nameGiver } from '../local-names.js';
import { accessText, entryText, isIdentifierName, keyText, quoted } from '../spelling.js';
import { startOf } from './extent.js';
import type { Insertion } from './insert.js';
import { isDeclaredHere, type Mention } from './mentions.js';
import type { Template } from './template.js';
import { bindingOf, variableAt } from './variables.js';

/** The new name for one mention. `asVariable` asks for the field that a variable holds, and not for the key. */
export type Namer = (mention: Mention, asVariable: boolean) => string | undefined;

export interface Rewritten {
  readonly text: string;
  /** The code of its value, where a wrapping says which that is. */
  readonly value: string | undefined;
  /** What destructuring patterns have to gain. */
  readonly bindings: readonly Insertion[];
}

/** A field gets one variable in a pattern, however often it is asked for, and no two fields get the same. */
const givers = new WeakMap<ts.Node, (key: string) => string>();

const JSX_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$-]*$/u;

/** The variable that holds a field where `model` holds its neighbour. It may have to be added to the pattern. */
function variableFor(model: ts.Node, key: string): { name: string; binding?: Insertion } | undefined {
  if (isDeclaredHere(model)) return nameGiver(model)(key) === key ? { name: key } : undefined;
  const element = bindingOf(model);
  if (!element) {
    const [own, other] = [variableAt(model, model.getText()), variableAt(model, key)];
    const isAlike = own && other && own.kind === other.kind && other.end <= model.pos;
    const scopeOf = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isFunctionLike);
    return isAlike && scopeOf(own) === scopeOf(other) ? { name: key } : undefined;
  }
  const { elements } = element.parent;
  const bound = elements.find((other) => !other.dotDotDotToken && keyOf(other.propertyName ?? other.name) === key);
  if (bound) {
    const name = bound.name.getText();
    return variableAt(model, name) === bound ? { name } : undefined;
  }
  // A new element would take the field away from whatever gets the rest.
  if (elements.some((other) => other.dotDotDotToken)) return undefined;
  const name = cached(givers, element.parent, () => remembered(nameGiver(element)))(key);
  const fallback = element.initializer ? ` = ${element.initializer.getText()}` : '';
  return { name, binding: { after: element, text: entryText(keyText(key, element), name) + fallback } };
}

/** Puts `text` in the place of a key, a member's name or a string, with the quotes and brackets that it needs. */
function respelt({ role, node }: Mention, text: string): TextEdit | undefined {
  const { parent } = node;
  if (ts.isJsxAttribute(parent)) {
    const isSafe = role === 'key' ? JSX_NAME.test(text) : !/["'&]/.test(text);
    return isSafe ? replace(spanOf(node), role === 'key' ? text : quoted(text, node)) : undefined;
  }
  if (role === 'key')
    return replace(spanOf(node), keyText(text, node, ts.isStringLiteral(node) && isIdentifierName(node.text)));
  if (ts.isStringLiteralLike(node)) return replace(spanOf(node), quoted(text, node));
  if (ts.isPrivateIdentifier(node) || isIdentifierName(text)) return replace(spanOf(node), text);
  const { expression, questionDotToken } = parent as ts.PropertyAccessExpression;
  return replace({ start: expression.end, end: node.end }, accessText(text, node, !!questionDotToken));
}

/** A string may spell the name more than once, as `'users.first_name as firstName'` does. */
function respeltAll(parts: readonly Mention[], nameFor: Namer): TextEdit | undefined {
  const [first] = parts;
  let text = first?.node.text ?? '';
  for (const part of parts.toReversed()) {
    const name = nameFor(part, false);
    if (name === undefined) return undefined;
    text = text.slice(0, part.from) + name + text.slice(part.to);
  }
  return first && respelt(first, text);
}

/** Code to put around the entry's value, which is the node `value`. */
export interface Wrapping {
  readonly value: ts.Node;
  readonly wrap: (text: string) => string;
}

/** The text from `start` to the end of `node`, with the edits that lie in it. */
function editedText(node: ts.Node, start: number, edits: readonly TextEdit[]): string {
  const inside = edits.filter((edit) => start <= edit.start && edit.end <= node.end);
  return edited(node.getSourceFile().text, inside, start, node.end);
}

/** The entry's text with another name in each gap. */
export function rewrite(
  { node, mentions }: Pick<Template, 'node' | 'mentions'>,
  nameFor: Namer,
  wrapping?: Wrapping,
): Rewritten | undefined {
  let edits: TextEdit[] = [];
  const bindings: Insertion[] = [];
  for (const [index, mention] of mentions.entries()) {
    const { role, node: word } = mention;
    if (mentions[index - 1]?.node === word) continue;
    if (role === 'variable' || role === 'shorthand') {
      const field = nameFor(mention, true);
      const variable = field === undefined ? undefined : variableFor(word, field);
      if (!variable) return undefined;
      if (variable.binding) bindings.push(variable.binding);
      edits.push(replace(spanOf(word), variable.name));
      continue;
    }
    const edit = respeltAll(
      mentions.filter((other) => other.node === word),
      nameFor,
    );
    if (!edit) return undefined;
    edits.push(edit);
  }
  let value: string | undefined;
  if (wrapping) {
    const span = spanOf(wrapping.value);
    value = wrapping.wrap(editedText(wrapping.value, span.start, edits));
    edits = [...edits.filter((edit) => !encloses(span, edit)), replace(span, value)];
  }
  for (const mention of mentions.filter(({ role }) => role === 'shorthand')) {
    const key = nameFor(mention, false);
    if (key === undefined) return undefined;
    const withKey = (edit: TextEdit): TextEdit => replace(edit, entryText(keyText(key, node), edit.text));
    edits = edits.map((edit) => (edit.end === mention.node.end ? withKey(edit) : edit));
  }
  return { text: editedText(node, startOf(node), edits), value, bindings };
}
