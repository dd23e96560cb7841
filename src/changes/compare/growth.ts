import { fieldsOfMismatch, type Mismatch } from '../../conversions/judge/mismatch.js';
import { newFieldBehind } from '../../conversions/judge/new-fields.js';
import type { Field } from '../../conversions/shapes/field.js';
import { canonical, isSourcePath } from '../../core/paths.js';
import ts from '../../core/typescript.cjs';
import type { ConfiguredFile } from '../../lint/file-analysis.js';
import type { SoughtField } from '../../lists/new-fields.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { DeclaredField } from '../../syntax/group.js';
import { basesOf, isImplemented } from '../../syntax/languages/typescript/declarations/bases.js';
import { looseName } from '../../syntax/names.js';
import { RoughTypes } from '../../syntax/types/rough-types.js';

/** The names that a type of a file gains, in the loose spelling. */
interface Gain {
  readonly source: FileRecord;
  readonly gained?: readonly string[] | undefined;
}

/** Whether a side of the conversion is the very type that declares a field, and that type is declared once. */
function isOwnField({ parent }: ts.Node, mismatch: Mismatch, program: ts.Program): boolean {
  const { name } = (ts.isTypeLiteralNode(parent) ? parent.parent : parent) as ts.NamedDeclaration;
  const sides = [mismatch.object.typeName, 'source' in mismatch && mismatch.source.typeName];
  if (!name || !ts.isIdentifier(name) || !sides.includes(name.text)) return false;
  return program.getTypeChecker().getSymbolAtLocation(name)?.declarations?.length === 1;
}

/** The part of a change that only adds fields to types, where the age of most findings is plain without the old version. */
export class Growth {
  private readonly names: ReadonlySet<string>;

  /** `files` are those that nothing else in the change reaches. */
  constructor(
    private readonly files: ReadonlySet<string>,
    private readonly gains: readonly Gain[],
    private readonly added: readonly SoughtField[],
    private readonly codebase: () => Codebase,
  ) {
    this.names = new Set([...gains.flatMap(({ gained = [] }) => gained), ...added.map(({ name }) => looseName(name))]);
  }

  /** Undefined where only the old version can tell. */
  ageOf(mismatch: Mismatch, { program, file }: ConfiguredFile): 'new' | 'old' | undefined {
    if (!this.files.has(canonical(file.fileName))) return undefined;
    const fields = fieldsOfMismatch(mismatch);
    if (fields.some((field) => this.isNew(field, mismatch, program))) return 'new';
    const names = [
      ...fields.map(({ name }) => name),
      ...mismatch.path,
      ...('source' in mismatch ? mismatch.source.path : []),
      ...('ownPath' in mismatch ? mismatch.ownPath : []),
    ];
    return names.some((name) => this.names.has(looseName(name))) ? undefined : 'old';
  }

  /** A new declaration of a field is not enough: the type may have had it from a base, or from another of its parts. */
  private isNew(field: Field, mismatch: Mismatch, program: ts.Program): boolean {
    const [declaration, ...others] = field.symbol.declarations ?? [];
    if (!declaration || others.length > 0 || !newFieldBehind(program, field)) return false;
    const [name, path] = [looseName(field.name), canonical(declaration.getSourceFile().fileName)];
    if (!this.gains.some(({ source, gained }) => source.path === path && gained?.includes(name))) return false;
    if (this.mayBeInherited(name)) return false;
    return isOwnField(declaration, mismatch, program) || !this.isDeclaredElsewhere(name, fieldsOfMismatch(mismatch));
  }

  private mayBeInherited(name: string): boolean {
    const types = new RoughTypes(this.codebase());
    const bases = this.added.flatMap((each) => (looseName(each.name) === name ? basesOf(each.declaration) : []));
    return bases
      .filter((base) => !isImplemented(base))
      .map((base) => types.of(base))
      .some(({ isOpen, fields }) => isOpen || fields.has(name));
  }

  /** Whether any type had the name before, other than those of some fields. */
  private isDeclaredElsewhere(name: string, fields: readonly Field[]): boolean {
    const isOther = (entry: DeclaredField, { path }: FileRecord): boolean =>
      looseName(entry.name) === name &&
      !this.added.some(({ declared }) => declared === entry) &&
      !fields.some(
        ({ declaration: node }) =>
          node && node.pos === entry.node?.pos && canonical(node.getSourceFile().fileName) === path,
      );
    const sources = this.codebase()
      .mentioning(name)
      .filter(({ path }) => isSourcePath(path));
    return sources.some((source) =>
      source.declarations().some(({ entries }) => entries.some((each) => isOther(each, source))),
    );
  }
}
