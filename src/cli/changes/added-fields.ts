import { fieldsOfFinding, type Finding } from '../../judge/finding.js';
import { loosely } from '../../shapes/namesakes.js';
import ts from '../../typescript.cjs';
import { descendantsOf, nameOf, qualifiedNameOf } from './declarations.js';
import type { Past } from './past.js';
import { changedConfigOf } from './reach.js';

function isPlainField(node: ts.Node): boolean {
  return ts.isPropertySignature(node) || (ts.isPropertyDeclaration(node) && !node.initializer);
}

/** The fields that a file has gained, if its text is otherwise what it was. */
function onlyAdditionsTo(file: ts.SourceFile, oldText: string): ts.Node[] | undefined {
  const fieldsOf = (root: ts.Node): ts.Node[] => [...descendantsOf(root)].filter(isPlainField);
  const known = new Set(
    fieldsOf(ts.createSourceFile(file.fileName, oldText, file.languageVersion, true)).map(qualifiedNameOf),
  );
  const added = fieldsOf(file).filter((field) => !known.has(qualifiedNameOf(field)));
  let rest = '';
  let position = 0;
  for (const { pos, end } of added) {
    rest += file.text.slice(position, Math.max(position, pos));
    position = Math.max(position, end);
  }
  return rest + file.text.slice(position) === oldText ? added : undefined;
}

/** What a change adds to a project's types, when it does nothing else to the project. */
export interface Additions {
  readonly fields: ReadonlySet<ts.Node>;
  /** In the loose spelling by which namesakes match. */
  readonly names: ReadonlySet<string>;
}

export function additionsOf(past: Past): Additions | undefined {
  const { present, base } = past;
  const isEdited = (file: string): boolean => present.snapshot.fileExists(file) && base.snapshot.fileExists(file);
  if (changedConfigOf(present.project, base) !== undefined || ![...base.changed].every(isEdited)) return undefined;
  const fields = new Set<ts.Node>();
  const names = new Set<string>();
  for (const file of present.program.getSourceFiles().filter((each) => past.isChanged(each))) {
    const added = onlyAdditionsTo(file, past.textOf(file));
    if (!added) return undefined;
    for (const field of added) {
      const name = nameOf(field);
      if (name === undefined) return undefined;
      fields.add(field);
      names.add(loosely(name));
    }
  }
  return { fields, names };
}

/** Whether no file had this name at the base, so that an added field of that name repeats no inherited one. */
export function isNewName(past: Past, name: string): boolean {
  return !past.present.program.getSourceFiles().some((file) => past.textOf(file).includes(name));
}

/** Whether a finding is about a field of one of these names, or about something inside such a field. */
export function concernsAny(finding: Finding, names: ReadonlySet<string>): boolean {
  const sourcePath = 'source' in finding ? finding.source.path : [];
  const fieldNames = fieldsOfFinding(finding).map(({ name }) => name);
  return [...finding.path, ...sourcePath, ...fieldNames].some((name) => names.has(loosely(name.replaceAll('[]', ''))));
}
