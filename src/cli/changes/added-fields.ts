import { loosely } from '../../shapes/namesakes.js';
import type { Conversion, SourceField } from '../../trace/conversion.js';
import ts from '../../typescript.cjs';
import { canonical } from '../files/paths.js';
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

/** The names of the fields that a change adds to a project's types, when it does nothing else to the project. */
export function addedFieldsOf(past: Past): Set<string> | undefined {
  const { present, base } = past;
  const isEdited = (file: string): boolean => present.snapshot.fileExists(file) && base.snapshot.fileExists(file);
  if (changedConfigOf(present.project, base) !== undefined || ![...base.changed].every(isEdited)) return undefined;
  const names = new Set<string>();
  for (const file of present.program.getSourceFiles().filter((each) => past.isChanged(each))) {
    const added = onlyAdditionsTo(file, base.snapshot.readFile(canonical(file.fileName)) ?? '');
    if (!added) return undefined;
    for (const name of added.map(nameOf)) {
      if (name === undefined) return undefined;
      names.add(loosely(name));
    }
  }
  return names;
}

/** Whether either side of a conversion has a field of one of these names. */
export function hasAnyField({ objects }: Conversion, names: ReadonlySet<string>): boolean {
  const isNamed = ({ name }: { name: string }): boolean => names.has(loosely(name));
  const isAmong = (fields: readonly SourceField[]): boolean =>
    fields.some((field) => isNamed(field) || isAmong(field.inner ?? []));
  return objects.some(
    ({ slots, sources, spreads }) =>
      slots.some(({ field }) => isNamed(field)) ||
      sources.some(({ fields, path }) => isAmong(fields) || path.some((name) => isNamed({ name }))) ||
      spreads.some(({ extraFields }) => extraFields.some(isNamed)),
  );
}
