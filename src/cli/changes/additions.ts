import { mayReportOn } from '../../analyse.js';
import { cached } from '../../cached.js';
import { descendantsOf } from '../../flow/syntax.js';
import { fieldsOfFinding, type Finding } from '../../judge/finding.js';
import type { Field } from '../../shapes/field.js';
import { loosely } from '../../shapes/namesakes.js';
import ts from '../../typescript.cjs';
import { scopeOf, type Subject } from '../lint/survey.js';
import { nameOf, qualifiedNameOf } from './declarations.js';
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

/** What a change adds to a project's types, when it does nothing else to the project. Most changes to a type do. */
export class Additions {
  /** In the loose spelling by which namesakes match. */
  private readonly names: ReadonlySet<string>;
  private readonly novelty = new Map<string, boolean>();

  private constructor(
    private readonly past: Past,
    private readonly fields: ReadonlySet<ts.Node>,
  ) {
    this.names = new Set([...fields].map((field) => loosely(nameOf(field) ?? '')));
  }

  static of(past: Past): Additions | undefined {
    const { present, base } = past;
    const isEdited = (file: string): boolean => present.snapshot.fileExists(file) && base.snapshot.fileExists(file);
    if (changedConfigOf(present.project, base) !== undefined || ![...base.changed].every(isEdited)) return undefined;
    const fields = new Set<ts.Node>();
    for (const file of present.program.getSourceFiles().filter((each) => past.isChanged(each))) {
      const added = onlyAdditionsTo(file, past.textOf(file));
      if (!added || added.some((field) => nameOf(field) === undefined)) return undefined;
      for (const field of added) fields.add(field);
    }
    return new Additions(past, fields);
  }

  /** Whether a file need not be analysed, because none of its conversions has an added field. */
  leaveAlone(subject: Subject): boolean {
    const { program, file, config } = subject;
    return !this.past.isChanged(file) && !mayReportOn(program, file, config.settings, scopeOf(subject), this.names);
  }

  /** Whether a finding is about a field with an added one's name, or about something inside it. No other can be new. */
  concern(finding: Finding): boolean {
    const sourcePath = 'source' in finding ? finding.source.path : [];
    const names = [...finding.path, ...sourcePath, ...fieldsOfFinding(finding).map(({ name }) => name)];
    return names.some((name) => this.names.has(loosely(name.replaceAll('[]', ''))));
  }

  /** The added declaration of a finding's field, unless the base may have had the same finding on a namesake. */
  newFieldOf(finding: Finding): ts.Node | undefined {
    const hasOneSource = finding.object.sources.length <= 1 && finding.kind !== 'leaked';
    const isNew = (field: Field): boolean =>
      !!field.declaration &&
      this.fields.has(field.declaration) &&
      ((hasOneSource && this.isNewToItsType(field)) ||
        cached(this.novelty, field.name, () => this.isNewName(field.name)));
    return fieldsOfFinding(finding).find(isNew)?.declaration;
  }

  /** Whether the type in play is the edited one itself, and had fields but none like this one. */
  private isNewToItsType({ name, owner, declaration }: Field): boolean {
    const [holder, ...merged] = owner.getSymbol()?.declarations ?? [];
    if (!holder || holder !== declaration?.parent || merged.length > 0 || owner.getStringIndexType()) return false;
    const { members, heritageClauses } = holder as Partial<ts.InterfaceDeclaration>;
    const checker = this.past.present.program.getTypeChecker();
    const own = (members ?? []).filter((member) => !this.fields.has(member));
    const inherited = (heritageClauses ?? [])
      .flatMap(({ types }) => types)
      .flatMap((base) => checker.getTypeAtLocation(base).getProperties());
    // A namesake may also be an accessor method, or a parameter of a constructor.
    const texts = [...own.map((member) => member.getText()), ...inherited.map((property) => property.name)];
    const hadFields = owner
      .getProperties()
      .some(({ declarations }) => !declarations?.every((one) => this.fields.has(one)));
    return hadFields && !texts.some((text) => loosely(text).includes(loosely(name)));
  }

  private isNewName(name: string): boolean {
    return !this.past.present.program.getSourceFiles().some((file) => this.past.textOf(file).includes(name));
  }
}
