import { isMigrationPath, isTestSupportPath } from '../core/paths.js';
import { type Sensitivity, sensitivityOf } from '../core/sensitive-fields.js';
import { spanOf } from '../core/span.js';
import { decoratorNamesOf } from '../core/syntax.js';
import type { Diff } from '../syntax/diff/diff.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Declaration, DeclaredField } from '../syntax/group.js';
import { basesOf } from '../syntax/languages/typescript/declarations/bases.js';
import { LIBRARY_SYNTAX } from '../syntax/libraries.js';

/**
 * What a change did to a name. A field or a member is `added`, `removed` or `renamed`. An old field is `repeated` when
 * the change adds a list of the other fields of its type.
 */
export type NameChange = 'added' | 'removed' | 'renamed' | 'repeated';

/** A field, or a member of an enum or a union, whose places are to be found. */
export interface SoughtField {
  readonly name: string;
  readonly declaration: Declaration;
  readonly change: NameChange;
  /** For one that is renamed: its old name, which stale places still have. */
  readonly formerName?: string | undefined;
  /** The file of the declaration. */
  readonly source: FileRecord;
  /** Undefined for a field that does not exist yet. Its span lies in `source`. */
  readonly declared: DeclaredField | undefined;
  /** Someone has asked for it by name, and wants the doubtful places too. */
  readonly isRequested?: boolean;
  /** A sibling: every list that names it is a place. */
  readonly like?: string | undefined;
}

export function sensitivityOfNew({ name, declared, declaration }: SoughtField): Sensitivity | undefined {
  return sensitivityOf({ ...declared, name, owner: declaration.name, isMember: declaration.kind === 'members' });
}

/** More new fields than this are a generated client or a merge, and nobody would read their checklists. */
const MAX_NEW_FIELDS = 200;

/** What to say in place of the checklists, if there are too many new fields to check. */
export function floodNotice(fields: readonly SoughtField[]): string | undefined {
  if (fields.length <= MAX_NEW_FIELDS) return undefined;
  return `This change adds ${String(fields.length)} fields. Lists are checked for at most ${String(MAX_NEW_FIELDS)} at once, so none were.`;
}

function holdsData({ node, filePath, kind }: Declaration): boolean {
  const isWorkingClass =
    !!node && decoratorNamesOf(node).some((name) => LIBRARY_SYNTAX.workingClassDecorator.test(name));
  return kind !== 'members' && !isWorkingClass && !isTestSupportPath(filePath) && !isMigrationPath(filePath);
}

/** An inherited field is shown where its base is named. */
function inFileOf(declaration: Declaration, field: DeclaredField): DeclaredField {
  if (declaration.entries.includes(field)) return field;
  const base = basesOf(declaration).at(-1);
  return { ...field, span: base ? spanOf(base) : declaration.span };
}

/** The fields that a change adds to declarations which it did not add. */
export function newFieldsOf(diff: Diff): SoughtField[] {
  return diff
    .types()
    .filter(({ after }) => holdsData(after))
    .flatMap(({ after: declaration, sources, added }) =>
      added.map((field) => ({
        name: field.name,
        change: 'added',
        declaration,
        source: sources.after,
        declared: inFileOf(declaration, field),
      })),
    );
}
