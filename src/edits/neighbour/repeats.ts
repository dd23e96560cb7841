// Lists with a piece of code for each field. It is written again only where it holds nothing of any one field but its name.
import { descendantsOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { merged } from '../edit.js';
import { mentionsOfList, spaced } from '../safety/destinations.js';
import { meansOtherwiseFor } from '../safety/meaning.js';
import { orderOf } from '../safety/order.js';
import type { ListContext } from './context.js';
import { emptinessOf, type FieldInfo, presentTypeOf } from './field-type.js';
import { HABIT, usualAmong } from './habits.js';
import { editsFor, type Insertion } from './insert.js';
import { isRead } from './mentions.js';
import { namerFor } from './namer.js';
import type { FieldEntry, Neighbour } from './neighbours.js';
import type { NewEntry } from './new-entry.js';
import { rewrite } from './rewrite.js';
import { isCopyable, sourceOf, templateOf } from './template.js';
import { isBoundToValues, skipsProtection } from './treatment.js';
import { variableAt } from './variables.js';

const MIN_AGREEING_SHARE = 2 / 3;
/** The key of a translation has to be added to its files first. */
const TRANSLATING = /\b(?:t|i 18 n|intl|translate|translation|message|msg|gettext)\b/;
/** A cell stands under a heading that is written elsewhere. */
const CELL = /^<(?:t[dh]|[\w.]*(?:Cell|Head|Header|T[dh]))\b/;

function isTranslated({ mentions, node: entry }: Neighbour): boolean {
  const translates = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && TRANSLATING.test(spaced(lastNameOf(node.expression) ?? '') || 't')) ||
    (ts.isJsxOpeningLikeElement(node) && /Message$|^Trans$/.test(node.tagName.getText()));
  return mentions.some(({ node }) =>
    ts.findAncestor(node, (outer) => (outer === entry.parent ? 'quit' : translates(outer))),
  );
}

/** The entries of the field's own type, if most of them are written alike. */
function agreeingOn(field: FieldInfo, all: readonly Neighbour[]): Neighbour[] {
  const alike = all.filter(
    (other) => presentTypeOf(other.field) === presentTypeOf(field) && emptinessOf(other.field) === emptinessOf(field),
  );
  const models = usualAmong(alike, ({ shape }) => shape);
  const [model] = models;
  if (!model || models.length < Math.max(HABIT, alike.length * MIN_AGREEING_SHARE)) return [];
  const isDoubtful = isTranslated(model) || isBoundToValues(models, field) || skipsProtection(model, alike);
  return isDoubtful || models.some(({ node }) => node.parent !== model.node.parent) ? [] : models;
}

/** The shorthand that passes a constant on, if nothing else uses it. */
function soleUseOf({ node }: Neighbour): ts.ShorthandPropertyAssignment | undefined {
  const [variable] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
  const name = variable?.name.getText();
  const [use, other] = [...descendantsOf(node.parent)]
    .filter(ts.isShorthandPropertyAssignment)
    .filter((each) => each.name.text === name && variableAt(each, name) === variable);
  return other ? undefined : use;
}

interface Destination {
  /** The node that the new entry follows, and the list whose users matter. */
  readonly after: ts.Node;
  readonly list: ts.Node;
  readonly passedOnAfter?: ts.Node;
}

function destinationOf(models: readonly Neighbour[], model: Neighbour, context: ListContext): Destination | undefined {
  const { node } = model;
  const { parent: list } = node;
  if (ts.isArrayLiteralExpression(list)) {
    const after = list.elements.at(-1);
    const isFixed = orderOf(list, mentionsOfList(list, context.project)) === 'fixed';
    return isFixed || after?.kind !== node.kind ? undefined : { after, list };
  }
  if (ts.isJsxElement(list) || ts.isJsxFragment(list))
    return ts.isJsxExpression(node) || CELL.test(node.getText()) ? undefined : { after: node, list };
  // A constant that nothing uses would only hide that the field is still lost.
  const use = soleUseOf(model);
  if (!use || models.some((other) => soleUseOf(other)?.parent !== use.parent)) return undefined;
  const isFree = orderOf(use.parent) === 'free' && context.hasRoomIn?.(use.parent) !== false;
  return isFree ? { after: node, list: use.parent, passedOnAfter: use } : undefined;
}

/** One more descriptor, element or constant. A constant comes with the entry that passes it on. */
export function repeatedEntryFor(
  entries: readonly FieldEntry[],
  field: FieldInfo,
  context: ListContext,
): NewEntry | undefined {
  const all = entries.flatMap((entry) => {
    const template = templateOf(entry.node, [entry.name, entry.column ?? entry.name]);
    return template ? { ...template, field: entry } : [];
  });
  const models = agreeingOn(field, all);
  const model = models.at(-1);
  const destination = model && isCopyable(model) && destinationOf(models, model, context);
  if (!destination) return undefined;
  const { after, list, passedOnAfter } = destination;
  // `labels.name` and `errors.name` are no sign that those objects have the new field.
  const { size: objects } = new Set(model.mentions.filter(isRead).map(sourceOf));
  if (objects > (context.sourceHasField || passedOnAfter ? 1 : 0)) return undefined;
  if (meansOtherwiseFor(field, model, all, mentionsOfList(list, context.project))) return undefined;
  const nameFor = namerFor(all, model, field);
  const written = rewrite(model, nameFor);
  const name = model.mentions[0] && nameFor(model.mentions[0], true);
  if (!written || name === undefined) return undefined;
  const passing: Insertion[] = passedOnAfter ? [{ after: passedOnAfter, text: name }] : [];
  const edits = editsFor([...written.bindings, { after, text: written.text }, ...passing]);
  return { text: written.text, edit: merged(after.getSourceFile(), edits) };
}
