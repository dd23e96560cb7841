import { FileRecord } from '../../../src/syntax/file-record.js';
import { type DeclaredField, type Entry, type Group, isDeclaration } from '../../../src/syntax/group.js';

export function read(code: string, name = 'kiln.tsx') {
  return new FileRecord(`/pottery/${name}`, code);
}

/** `name=origin`, then `?` if it is optional, `→` if a relation, `!` if it cannot be written, or else `*` if generated. */
function summaryOfEntry(entry: Entry & Partial<DeclaredField>) {
  const { name, origin = name, isOptional, isRelation, isReadOnly, isGenerated } = entry;
  const marks = [isOptional && '?', isRelation && '→', isReadOnly ? '!' : isGenerated && '*'];
  return [name, origin !== name && `=${origin}`, ...marks].filter(Boolean).join('');
}

/** `keys: a b`, or for a declaration `table Kiln@kilns: a b`. */
export function summaryOf(group: Group) {
  const head = isDeclaration(group) ? `${group.kind} ${group.name}${group.table ? `@${group.table}` : ''}` : group.form;
  return `${head}: ${group.entries.map(summaryOfEntry).join(' ')}`;
}
