import type { TextEdit } from '../../core/finding.js';
import { spanOf } from '../../core/span.js';
import { keyOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { insertAt, merged, replace } from '../edit.js';
import { nameGiver } from '../local-names.js';
import { entryText, isIdentifierName, keyText, quoted } from '../spelling.js';
import { startOf } from './extent.js';
import type { Insertion } from './insert.js';
import type { Mention } from './mentions.js';
import type { Template } from './template.js';
import { bindingOf, variableAt } from './variables.js';

/** The new name for one mention. `asVariable` asks for the field that a variable holds, and not for the key. */
export type Namer = (mention: Mention, asVariable: boolean) => string | undefined;

export interface Rewritten {
  readonly text: string;
  /** What destructuring patterns have to gain. */
  readonly bindings: readonly Insertion[];
}

const JSX_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$-]*$/u;

/** The variable that holds a field where `model` holds its neighbour. It may have to be added to the pattern. */
function variableFor(model: ts.Node, key: string): { name: string; binding?: Insertion } | undefined {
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
  const name = nameGiver(element)(key);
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
  if (isIdentifierName(text.replace(/^#/, ts.isPrivateIdentifier(node) ? '' : '#'))) return replace(spanOf(node), text);
  const access = parent as ts.PropertyAccessExpression;
  return replace(
    { start: access.expression.end, end: node.end },
    `${access.questionDotToken ? '?.' : ''}[${quoted(text, node)}]`,
  );
}

/** Changes the value that an entry copies, given the code that reads it. */
export interface Conversion {
  readonly read: ts.Node;
  readonly before: string;
  readonly after: string;
}

/** The entry's text with another name in each gap. */
export function rewrite({ node, mentions }: Template, nameFor: Namer, conversion?: Conversion): Rewritten | undefined {
  const edits: TextEdit[] = [];
  const bindings: Insertion[] = [];
  for (const [index, mention] of mentions.entries()) {
    const { role, node: word } = mention;
    if (mentions[index - 1]?.node === word) continue;
    if (role === 'variable' || role === 'shorthand') {
      const [key, field] = [nameFor(mention, false), nameFor(mention, true)];
      const variable = field === undefined ? undefined : variableFor(word, field);
      if (!variable || key === undefined) return undefined;
      if (variable.binding) bindings.push(variable.binding);
      const value = conversion?.read === word ? conversion.before + variable.name + conversion.after : variable.name;
      edits.push(replace(spanOf(word), role === 'shorthand' ? entryText(keyText(key, word), value) : value));
      continue;
    }
    let text = word.text;
    for (const part of mentions.filter((other) => other.node === word).reverse()) {
      const name = nameFor(part, false);
      if (name === undefined) return undefined;
      text = text.slice(0, part.from) + name + text.slice(part.to);
    }
    const edit = respelt(mention, text);
    if (!edit) return undefined;
    edits.push(edit);
  }
  const around =
    conversion && !ts.isIdentifier(conversion.read)
      ? [insertAt(conversion.read.getStart(), conversion.before), insertAt(conversion.read.end, conversion.after)]
      : [];
  const { text } = merged(node.getSourceFile(), [
    insertAt(startOf(node), ''),
    ...edits,
    ...around,
    insertAt(node.end, ''),
  ]);
  return { text, bindings };
}
