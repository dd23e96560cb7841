import { isDeclaration } from '../../syntax/group.js';
import { isTextGroup } from '../../syntax/languages/reading.js';
import type { FieldInfo } from '../neighbour/field-type.js';
import type { NewEntry } from '../neighbour/new-entry.js';
import { itemAfter } from './lines.js';
import { isSameSubject, type TextRequest } from './request.js';

const NAME = /^[A-Za-z_]\w*$/;
const BUILT_IN = /^(?:String|Int|Float|Boolean|ID)$/;
const SCRIPT_SCALAR = /^(?:string|number|boolean)$/;

function namedTypeOf({ type = '' }: FieldInfo): string {
  return type.replace(/\|\s*(?:null|undefined)\b|[[\]!\s]/g, '');
}

/** The schema is written in GraphQL, or made from a class whose `@Field` says so. */
function isServed({ declaration, field }: TextRequest): boolean {
  const declared = declaration.entries.find(({ name }) => name === field.name);
  if (!declared) return false;
  if (isTextGroup(declaration)) return declaration.language === 'graphql' && declaration.purpose !== 'input';
  const code = declared.node?.getText() ?? '';
  const isOutput = /@(?:ObjectType|InterfaceType)\(/.test(declaration.node?.getText() ?? '');
  return (
    isOutput &&
    !!declared.tags?.includes('Field') &&
    !/\bname:|=>(?!\s*\[?(?:String|Int|Float|Boolean|ID)\b)/.test(code)
  );
}

/** A server refuses a whole query for one field that its type lacks, or for an object without a selection. */
export function selectedFieldFor(request: TextRequest): NewEntry | undefined {
  const { group, source, declaration, field, pairs } = request;
  const isOfType = group.isOnType
    ? group.name === declaration.name
    : pairs.length === group.entries.length &&
      (isSameSubject(group.name, declaration.name) || pairs.length >= request.siblingCount);
  const leaves = pairs.flatMap(([entry, sibling]) => {
    const part = entry.parts?.[0];
    return part && source.text.slice(part.start, part.end) === sibling.name ? { part, type: namedTypeOf(sibling) } : [];
  });
  const type = namedTypeOf(field);
  const isLeaf = BUILT_IN.test(type) || SCRIPT_SCALAR.test(type) || leaves.some((leaf) => leaf.type === type);
  const last = leaves.at(-1)?.part;
  if (!last || !isOfType || !isLeaf || !NAME.test(field.name) || !isServed(request)) return undefined;
  const comma =
    /^[ \t]*,/.test(source.text.slice(last.end)) || /,\s*$/.test(source.text.slice(group.span.start, last.start));
  return { text: field.name, edit: itemAfter(source.text, last, field.name, comma ? ',' : '') };
}

/** A field for a type of a schema, with the type that it gives to a sibling of the same kind. */
export function schemaFieldFor({ group, source, field, pairs }: TextRequest): NewEntry | undefined {
  // An interface's field is owed by every type that implements it, and what an input takes is for a person to say.
  if (!isDeclaration(group) || group.purpose !== 'type' || field.type === undefined) return undefined;
  const alike = pairs.filter(([, { type, isOptional }]) => type === field.type && isOptional === field.isOptional);
  const written = alike.map(([{ name, span }, sibling]) => {
    const [whole = '', type = ''] =
      /^[ \t]*:[ \t]*(\[?(?:String|Int|Float|Boolean|ID)!?\]?!?)(?=[ \t]*(?:[#\r\n]|$))/.exec(
        source.text.slice(span.end),
      ) ?? [];
    return { isRespelt: name !== sibling.name, type, part: { start: span.start, end: span.end + whole.length } };
  });
  const plain = written.filter(({ type }) => !type.startsWith('ID'));
  const model = plain.at(-1);
  // A `number` may be an `Int` or a `Float`.
  if (!model?.type || /\bnumber\b/.test(field.type) || !NAME.test(field.name)) return undefined;
  if (plain.some(({ type, isRespelt }) => isRespelt || type !== model.type)) return undefined;
  const text = `${field.name}: ${model.type}`;
  return { text, edit: itemAfter(source.text, model.part, text, '') };
}
