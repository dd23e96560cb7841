import { encloses, type Span } from '../../core/span.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isTextGroup } from '../../syntax/languages/reading.js';
import { looseName } from '../../syntax/names.js';
import { isUnit } from '../directives/directive-comment.js';
import { type FieldInfo, mayBeAbsent } from '../neighbour/field-type.js';
import { variableAt } from '../neighbour/variables.js';
import { nodeAround } from '../nodes.js';
import type { TextRequest } from './request.js';
import { QUOTED_NAME } from './sql-column.js';

/** `${kiln.glaze}` */
const READ = /^(\$\{\s*([\w$]+)\.)([\w$]+)(\s*\})$/;
/** `:glaze`, `@glaze`, `$glaze`, `$(glaze)` and `{{glaze}}` */
const NAMED_PLACEHOLDER = /^([:@$]|\$\(|\{\{)([A-Za-z_]\w*)(\)|\}\})?$/;
/** `excluded.glaze` and `values(glaze)` */
const INSERTED = new RegExp(String.raw`^(excluded\.|values\s*\(\s*)${QUOTED_NAME}(\s*\))?$`, 'i');

/** Whether a variable is declared with the type that has the field. */
function holdsField(node: ts.Node, name: string, { declaration }: TextRequest): boolean {
  const variable = variableAt(node, name);
  return !!variable && !ts.isBindingElement(variable) && variable.type?.getText() === declaration.name;
}

/** A driver refuses a placeholder that it gets no value for, so the statement must hand it the whole object. */
function isGivenWholeObject(query: ts.Node, request: TextRequest): boolean {
  const given = [...descendantsOf(ts.findAncestor(query, isUnit) ?? query)]
    .filter(ts.isCallExpression)
    .flatMap((call) => call.arguments)
    .filter((argument) => !encloses({ start: argument.pos, end: argument.end }, request.group.span));
  const [only] = given;
  return given.length === 1 && !!only && ts.isIdentifier(only) && holdsField(only, only.text, request);
}

/** Without the column in the insert, the update would put the default in the place of what is stored. */
function isInserted({ source, group }: TextRequest, column: string): boolean {
  return source
    .groups()
    .filter((other) => other.purpose === 'insert' && isTextGroup(other) && other.holder === group.holder)
    .some(({ entries }) => entries.some(({ name }) => looseName(name) === looseName(column.replace(/\W/g, ''))));
}

/** The value of a sibling, written again for the field. One that is given by position, or worked out, has no such twin. */
export function valueLike(value: Span, sibling: FieldInfo, column: string, request: TextRequest): string | undefined {
  const { source, field } = request;
  const written = source.text.slice(value.start, value.end);
  const inserted = INSERTED.exec(written);
  if (inserted) return isInserted(request, column) ? `${inserted[1] ?? ''}${column}${inserted[2] ?? ''}` : undefined;

  const file = source.syntax();
  // Drivers refuse `undefined`, or store it as null over what was there.
  if (!file || mayBeAbsent(field) || !/^[A-Za-z_]\w*$/.test(field.name)) return undefined;
  const query = nodeAround(file, { start: request.group.span.start, end: value.end });
  const [, before = '', object = '', read, after = ''] = READ.exec(written) ?? [];
  if (read === sibling.name) {
    // Without a tag, the value would be pasted into the query's text.
    const isBound = ts.isTaggedTemplateExpression(query.parent) && !/raw$|unsafe/i.test(query.parent.tag.getText());
    return isBound && holdsField(query, object, request) ? before + field.name + after : undefined;
  }
  const [, opening = '', name, closing = ''] = NAMED_PLACEHOLDER.exec(written) ?? [];
  return name === sibling.name && isGivenWholeObject(query, request) ? opening + field.name + closing : undefined;
}
