// Lists that write a row or take a request, and the fields that are not theirs to set.
import { CONVENTIONS } from '../../core/conventions.js';
import { namedFunctionAround } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import type { FieldInfo } from '../neighbour/field-type.js';
import { isWrite } from '../neighbour/mentions.js';
import type { Neighbour } from '../neighbour/neighbours.js';
import { bindingOf } from '../neighbour/variables.js';
import { labelsAround, spaced } from './destinations.js';

const INSERTING = /\b(?:create|insert|values)\b/;
const UPDATING = /\b(?:update|set|patch|merge|edit|editable|updat(?:e)?able)\b/;
const WRITING = /\b(?:upsert|save|writ(?:e)?able|fillable)\b|^data$/;
const TAKING_INPUT = /\b(?:editable|writ(?:e)?able|updat(?:e)?able|fillable|allowed|permitted|(?:allow|white) ?list)\b/;
/** What a schema, a type or a form is called when a client fills it in. */
const NAMES_A_REQUEST = /\b(?:create|update|patch|edit|input|body|request|payload|form|args|register|sign ?up)\b/;
const REQUEST = /\b(?:req|request|body|query|formData|searchParams)\b/;
const DUPLICATING = /\b(?:copy|clone|duplicate|fork)\b/;
/** Who owns a row, what it is worth and when it was written are for the server to say. */
const SERVER_OWNED =
  /^(?:(?:owner|tenant|org|organi[sz]ation|account|author|creator|user|customer|workspace) id|(?:created|updated|deleted) (?:at|on|by)(?: id)?|plan|tier)$|\b(?:balance|credits|quota)\b/;

/** The code of what an entry reads from, also through a destructuring. */
function codeBehind({ node, mentions }: Neighbour): string {
  const holder = mentions.flatMap((mention) => bindingOf(mention.node)?.parent.parent ?? [])[0];
  return (holder && ts.isVariableDeclaration(holder) ? holder.initializer : node)?.getText() ?? '';
}

/** Whether an entry gives a field a way in: it validates it, or is a control of a form. */
function acceptsValue({ node, source }: Neighbour, labels: readonly string[]): boolean {
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node))
    return /\sname=|register\(|onChange/.test(node.getText());
  return source === undefined && labels.some((label) => NAMES_A_REQUEST.test(label));
}

function assignsReadonly({ node, mentions }: Neighbour, { tags = [] }: FieldInfo): boolean {
  const isInConstructor = ts.findAncestor(node, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
  return tags.includes('readonly') && mentions.some(isWrite) && !isInConstructor;
}

/** Whether an insert or an update may not write a column, by what its declaration says. */
export function isUnwritable({ name, isReadOnly, tags = [] }: FieldInfo, write: 'insert' | 'update'): boolean {
  if (isReadOnly) return true;
  if (write === 'insert') return tags.includes('noInsert');
  return tags.includes('noUpdate') || CONVENTIONS.creationField.test(looseName(name));
}

/** `uses` are the mentions of the list that holds `model`. */
export function mayNotSet(field: FieldInfo, model: Neighbour, uses: readonly ts.Node[]): boolean {
  // The keys of a selection are read, whichever call takes them.
  const labels = uses.map(labelsAround).flatMap((each) => (/^(?:select|returning)$/.test(each[0] ?? '') ? [] : each));
  const holder = spaced(namedFunctionAround(model.node) ?? '');
  const isAssigning = model.mentions.some(isWrite);
  const isNamed = (pattern: RegExp): boolean =>
    [...labels, ...(isAssigning ? [holder] : [])].some((label) => pattern.test(label));
  const isInput = isNamed(TAKING_INPUT) || REQUEST.test(codeBehind(model)) || acceptsValue(model, labels);
  if (field.isReadOnly && (isAssigning || isInput || isNamed(WRITING))) return true;
  if (isNamed(INSERTING) && isUnwritable(field, 'insert')) return true;
  if (isNamed(UPDATING) && isUnwritable(field, 'update')) return true;
  // Two rows cannot have the same value in it.
  if (field.tags?.includes('unique') && DUPLICATING.test(holder)) return true;
  return assignsReadonly(model, field) || (isInput && SERVER_OWNED.test(spaced(field.name)));
}
