import type { TextEdit } from '../../core/finding.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { merged } from '../edit.js';
import { modelsFor, type Neighbour, withUsualSource } from './choose.js';
import { isChainLink } from './extent.js';
import { type FieldInfo, isPlainData, mayBeObject, presentTypeOf } from './field-type.js';
import { editsFor } from './insert.js';
import { type ListEntry, neighboursOf } from './neighbours.js';
import { namerFor } from './namer.js';
import { rewrite } from './rewrite.js';
import { bindingOf } from './variables.js';

export interface NewEntry {
  /** The entry alone, as in `motto: patch.motto ?? shop.motto`. */
  readonly text: string;
  readonly edit: TextEdit;
}

/** A destructured name stands for the one place where it is passed on. */
function passedOn(entry: ListEntry): ListEntry[] {
  const element = ts.isBindingElement(entry.node) ? entry.node : entry.node.parent;
  if (!ts.isBindingElement(element)) return [entry];
  const scope = ts.findAncestor(element, ts.isFunctionLike) ?? element.getSourceFile();
  const isPassed = ({ parent }: ts.Node): boolean => ts.isObjectLiteralElement(parent) || ts.isJsxExpression(parent);
  return [...descendantsOf(scope)]
    .filter((node) => ts.isIdentifier(node) && node.text === element.name.getText() && isPassed(node))
    .filter(
      (node) => bindingOf(node) === element && !(ts.isPropertyAssignment(node.parent) && node.parent.name === node),
    )
    .filter((node) => !ts.isJsxAttribute(node.parent))
    .map((node) => ({ ...entry, node }));
}

/** In `[x.a, x.b]` and `f(x.a, x.b)` the position has a meaning, which syntax does not show. */
function isPositional({ node, mentions }: Neighbour): boolean {
  const isListed = ts.isArrayLiteralExpression(node.parent) || ts.isCallOrNewExpression(node.parent);
  return isListed && !isChainLink(node) && !mentions.some(({ role }) => role === 'text');
}

/** Without types, an object is handled only as a neighbour of its own type is, or handed to a component. */
function suitsValue({ node, source, field: own }: Neighbour, field: FieldInfo): boolean {
  if (source === undefined || !mayBeObject(field) || presentTypeOf(own) === presentTypeOf(field)) return true;
  const isCopy = ts.isObjectLiteralElement(node) || / = /.test(node.getText());
  return ts.isJsxAttributeLike(node) || (isCopy && isPlainData(field));
}

/** A neighbouring entry of a list, written again for a new field, or nothing where that is doubtful. */
export function newEntryFor(entries: readonly ListEntry[], field: FieldInfo): NewEntry | undefined {
  const models = modelsFor(withUsualSource(neighboursOf(entries.flatMap(passedOn))), field);
  const model = models.at(-1);
  if (!model || isPositional(model) || !suitsValue(model, field)) return undefined;
  const written = rewrite(model, namerFor(models, model, field.name));
  if (!written) return undefined;
  const edits = editsFor([...written.bindings, { after: model.node, text: written.text }]);
  return { text: written.text, edit: merged(model.node.getSourceFile(), edits) };
}
