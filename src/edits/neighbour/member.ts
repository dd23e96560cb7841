import ts from '../../core/typescript.cjs';
import { merged } from '../edit.js';
import { goesTooFar } from '../safety/audience.js';
import { mentionsOfList } from '../safety/destinations.js';
import { mayNotSet } from '../safety/writes.js';
import { keyText } from '../spelling.js';
import type { ListContext } from './context.js';
import { type FieldInfo, isPlainData, mayBeEmpty, mayBeObject, presentTypeOf } from './field-type.js';
import { usualAmong } from './habits.js';
import { editsFor } from './insert.js';
import { namerFor } from './namer.js';
import { type FieldEntry, type Neighbour, neighboursOf } from './neighbours.js';
import type { NewEntry } from './new-entry.js';
import { isCopyable } from './template.js';

type Member = Neighbour & { readonly node: ts.PropertySignature | ts.PropertyDeclaration };

function isMember(neighbour: Neighbour): neighbour is Member {
  const { node } = neighbour;
  return (ts.isPropertySignature(node) || ts.isPropertyDeclaration(node)) && !!node.type;
}

/** What follows a member's name: `?: string | null;`. */
function restOf({ node }: Member): string {
  return node.getSourceFile().text.slice(node.name.end, node.end);
}

function keepsItsType({ node, field }: Member): boolean {
  return presentTypeOf({ name: field.name, type: node.type?.getText() }) === presentTypeOf(field);
}

/** A type that is written with the language's own words needs no import. A date may have become a string on the way. */
function plainRestFor(field: FieldInfo, members: readonly Member[], last: Member): string | undefined {
  const { type } = field;
  const isPlain = type !== undefined && (!mayBeObject(field) || (isPlainData(field) && !type.startsWith('Date')));
  if (!isPlain || !members.filter((member) => !mayBeObject(member.field)).every(keepsItsType)) return undefined;
  const isOptional = members.every(({ node }) => node.questionToken) || (mayBeEmpty(field) && !type.includes('null'));
  const mark = isOptional ? '?' : ts.isPropertyDeclaration(last.node) && last.node.exclamationToken ? '!' : '';
  return `${mark}: ${type}${/[;,]$/.exec(last.node.getText())?.[0] ?? ''}`;
}

/** A member for a second interface or class: that of the neighbours of its type, or else its own type if that is plain. */
export function newMemberFor(
  entries: readonly FieldEntry[],
  field: FieldInfo,
  { project }: ListContext,
): NewEntry | undefined {
  const members = neighboursOf(entries).flatMap((neighbour) =>
    isMember(neighbour) && isCopyable(neighbour) ? neighbour : [],
  );
  const alike = members.filter(
    (other) => other.field.type === field.type && other.field.isOptional === field.isOptional,
  );
  const usual = usualAmong(alike, (member) => restOf(member).replace(/[;,]$/, ''));
  const last = members.at(-1);
  if (!last || field.type === undefined) return undefined;
  const model = usual.at(-1) ?? last;
  // `status: Status` beside a `status: string` says nothing of another string.
  const isCopied = usual.length > 0 && (keepsItsType(model) || mayBeObject(field));
  const rest = isCopied ? restOf(model) : plainRestFor(field, members, last);
  const { node, mentions } = model;
  // A class has to set a required member, and a first value is that of one field alone.
  const isUnset = ts.isPropertyDeclaration(node) && (!/^[?!]/.test(rest ?? '') || (isCopied && !!node.initializer));
  const name = mentions[0] && namerFor(members, model, field)(mentions[0], false);
  if (rest === undefined || isUnset || name === undefined) return undefined;
  const uses = mentionsOfList(node.parent, project);
  if (mayNotSet(field, model, uses) || goesTooFar(field, uses)) return undefined;
  const file = node.getSourceFile();
  const text = file.text.slice(node.getStart(), node.name.getStart()) + keyText(name, node) + rest;
  return { text, edit: merged(file, editsFor([{ after: last.node, text }])) };
}
