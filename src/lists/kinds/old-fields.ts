import { isMigrationPath, isTestSupportPath } from '../../core/paths.js';
import type { Diff } from '../../syntax/diff/diff.js';
import type { Declaration, DeclaredField } from '../../syntax/group.js';
import type { SoughtField } from '../new-fields.js';

/** A field or a member that a change removes or renames. */
export interface OldField extends SoughtField {
  /** The field as it was, and as it is under its new name. */
  readonly former: DeclaredField;
  readonly successor: DeclaredField | undefined;
  readonly formerDeclaration: Declaration;
}

export function isOldField(field: SoughtField): field is OldField {
  return 'former' in field;
}

export function isStorage({ kind }: Declaration): boolean {
  return kind === 'table' || kind === 'model';
}

export function oldFieldsOf(diff: Diff): OldField[] {
  return diff
    .types()
    .filter(({ after: { filePath } }) => !isTestSupportPath(filePath) && !isMigrationPath(filePath))
    .flatMap(({ before: formerDeclaration, after: declaration, sources, removed, renamed }) => {
      const oldField = (former: DeclaredField, successor?: DeclaredField): OldField => ({
        name: (successor ?? former).name,
        formerName: successor && former.name,
        change: successor ? 'renamed' : 'removed',
        declaration,
        source: sources.after,
        declared: declaration.entries.find((entry) => entry === successor),
        former,
        successor,
        formerDeclaration,
      });
      return [
        ...removed.map((former) => oldField(former)),
        ...renamed.map(({ before, after }) => oldField(before, after)),
      ];
    })
    .filter(({ former }) => !former.isPrivate);
}
