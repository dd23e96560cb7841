import { isDeclaration } from '../../syntax/group.js';
import { isPlainData, mayBeObject, presentTypeOf } from '../neighbour/field-type.js';
import type { NewEntry } from '../neighbour/new-entry.js';
import { schemaFieldFor, selectedFieldFor } from './graphql.js';
import type { TextRequest } from './request.js';
import { isColumnOfTable } from './sql-column.js';
import { selectedColumnFor } from './sql-select.js';
import { assignedColumnFor, insertedColumnFor } from './sql-write.js';

/** Where no library says which fields are relations, `author: User` may be one. */
function mayBeNoColumn({ declaration, field, pairs }: TextRequest): boolean {
  if (declaration.kind === 'table' || declaration.kind === 'model') return false;
  const hasTwin = pairs.some(([, sibling]) => presentTypeOf(sibling) === presentTypeOf(field));
  return field.type === undefined || (mayBeObject(field) && !isPlainData(field) && !hasTwin);
}

function sqlEntryFor(request: TextRequest): NewEntry | undefined {
  const { group, field } = request;
  if (!isColumnOfTable(request) || mayBeNoColumn(request)) return undefined;
  if (group.purpose === 'select' || group.purpose === 'returning') return selectedColumnFor(request);
  if (field.isReadOnly) return undefined;
  return group.purpose === 'insert' ? insertedColumnFor(request) : assignedColumnFor(request);
}

/**
 * The entry for a field in SQL or GraphQL, where the text shows that it is right. Other languages get none: a table
 * needs a migration, a message of protobuf a number, and a template or a description of an API some wording.
 */
export function textEntryFor(request: TextRequest): NewEntry | undefined {
  const { group, source, field } = request;
  // In a string, an escape may stand where the reader saw a space.
  const hasEscapes = source.text.slice(group.holder.start, group.holder.end).includes('\\');
  if (field.needsDecision || group.isOpen || hasEscapes) return undefined;
  if (group.language === 'graphql' && isDeclaration(group)) return schemaFieldFor(request);
  if (!group.isEditable) return undefined;
  return group.language === 'sql' ? sqlEntryFor(request) : selectedFieldFor(request);
}
