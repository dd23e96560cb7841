import type { TextEdit } from '../../core/finding.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Codebase } from '../../syntax/codebase.js';
import { looseName } from '../../syntax/names.js';
import { merged } from '../edit.js';
import { mentionsOfList } from '../safety/destinations.js';
import { meansOtherwiseFor } from '../safety/meaning.js';
import { orderOf } from '../safety/order.js';
import { modelsFor, withUsualSource } from './choose.js';
import type { ListContext } from './context.js';
import { commaListOf, isChainLink, isComparison } from './extent.js';
import { type FieldInfo, isPlainData, mayBeObject, presentTypeOf } from './field-type.js';
import { editsFor } from './insert.js';
import { isListedMember, isWrite } from './mentions.js';
import { namerFor } from './namer.js';
import { type FieldEntry, type Neighbour, neighboursOf } from './neighbours.js';
import { rewrite } from './rewrite.js';
import { isConverted, isDoubtedByName } from './treatment.js';
import { bindingOf } from './variables.js';

export interface NewEntry {
  /** The entry alone, as in `motto: patch.motto ?? shop.motto`. */
  readonly text: string;
  readonly edit: TextEdit;
}

/** A destructured name stands for the one place where it is passed on. */
function passedOn(entry: FieldEntry): FieldEntry[] {
  const element = ts.isBindingElement(entry.node) ? entry.node : entry.node.parent;
  if (!ts.isBindingElement(element)) return [entry];
  const scope = ts.findAncestor(element, ts.isFunctionLike) ?? element.getSourceFile();
  const isPassed = (node: ts.Node): boolean => {
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent) || ts.isJsxExpression(parent)) return true;
    const property = ts.findAncestor(parent, (outer) => !ts.isExpression(outer) || ts.isFunctionLike(outer));
    if (!property || !ts.isPropertyAssignment(property) || property.name === node) return false;
    return property.initializer === node || looseName(property.name.getText()) === looseName(node.getText());
  };
  return [...descendantsOf(scope)]
    .filter((node) => ts.isIdentifier(node) && node.text === element.name.getText())
    .filter((node) => isPassed(node) && bindingOf(node) === element)
    .map((node) => ({ ...entry, node }));
}

/**
 * The node that a new entry follows. In `[x.a, x.b]`, `f(x.a, x.b)` and `row.push(x.a)` only its position says which
 * field a value is, so there is none.
 */
function placeAfter({ node, mentions }: Neighbour, list: ts.Node, uses: readonly ts.Node[]): ts.Node | undefined {
  const isNamed =
    mentions.some((mention) => mention.role !== 'member' && mention.role !== 'variable') ||
    mentions.some((mention) => isWrite(mention) || isListedMember(mention));
  if (!isNamed && !isComparison(node)) return undefined;
  const order = isChainLink(node) ? 'free' : orderOf(list, uses);
  if (order !== 'last') return order === 'free' ? node : undefined;
  const last = commaListOf(list)?.at(-1);
  return last?.kind === node.kind ? last : undefined;
}

/** In a class that is a schema, the decorators are what the field lacks. */
function isUndecorated({ node }: Neighbour): boolean {
  return ts.isPropertyDeclaration(node) && !ts.getDecorators(node);
}

/** Without types, an object is handled only as a neighbour of its own type is, or handed to a component. */
function suitsValue({ node, source, field: own }: Neighbour, field: FieldInfo): boolean {
  if (source === undefined || !mayBeObject(field) || presentTypeOf(own) === presentTypeOf(field)) return true;
  const isCopy = ts.isObjectLiteralElement(node) || / = /.test(node.getText());
  return ts.isJsxAttributeLike(node) || (isCopy && isPlainData(field));
}

/** A new field brings no `setName` or `getName` with it. */
function callsUnknownMethod({ mentions }: Neighbour, field: FieldInfo, project: Codebase): boolean {
  return mentions.some(({ role, node, from }) => {
    const method = looseName(node.text.slice(0, from) + field.name);
    return role === 'member' && from > 0 && project.pathsMentioning(method).size === 0;
  });
}

/** A list in which many entries are renamed, or worked out, takes its values from something unlike the declaration. */
const MIN_USUAL_SHARE = 2 / 3;

/** A neighbouring entry of a list, written again for a new field, or nothing where that is doubtful. */
export function newEntryFor(
  entries: readonly FieldEntry[],
  field: FieldInfo,
  { sourceHasField = false, project, hasRoomIn }: ListContext = {},
): NewEntry | undefined {
  const all = neighboursOf(entries.flatMap(passedOn));
  const neighbours = withUsualSource(all);
  const isCopying = neighbours.some(({ source }) => source !== undefined);
  const isUsual = isCopying
    ? sourceHasField || neighbours.length >= entries.length * MIN_USUAL_SHARE
    : neighbours.length === all.length;
  if (!isUsual) return undefined;
  const models = modelsFor(neighbours, field);
  const model = models.at(-1);
  if (!model || isUndecorated(model) || !suitsValue(model, field)) return undefined;
  const list = isChainLink(model.node) ? model.node : model.node.parent;
  const uses = mentionsOfList(list, project);
  const after = placeAfter(model, list, uses);
  if (!after || hasRoomIn?.(list) === false || meansOtherwiseFor(field, model, neighbours, uses)) return undefined;
  if (project && callsUnknownMethod(model, field, project)) return undefined;
  if (isDoubtedByName(models, neighbours.filter(isConverted), field)) return undefined;
  const written = rewrite(model, namerFor(all, model, field));
  // A variable of the field's name that is there already may be the value that is meant.
  if (!written || written.bindings.some(({ text }) => /^[^=]*:/.test(text))) return undefined;
  const edits = editsFor([...written.bindings, { after, text: written.text }]);
  return { text: written.text, edit: merged(model.node.getSourceFile(), edits) };
}
