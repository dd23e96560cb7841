import type { Field } from '../../conversions/shapes/field.js';
import { cached } from '../../core/cached.js';
import { type Directive, directivesOf, type NamedField } from '../../core/directives/directives.js';
import { functionExcuse, globExcuse, tagExcuse } from '../../core/settings/excuses.js';
import type { Settings } from '../../core/settings/settings.js';
import { encloses, type Span, spanOf } from '../../core/span.js';
import { contains } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { holderOf } from '../../syntax/holder.js';
import { namesField } from '../directives.js';
import { type Coverage, coverageOf } from './coverage.js';
import { FieldSet } from './field-set.js';
import { codeMarkedBy, functionIn } from './marked-code.js';
import { namedType, type TypeFault } from './named-type.js';

export type Fault = TypeFault | { readonly kind: 'noType' | 'unattached'; readonly name: NamedField };

/** A list or a function under `lost-fields-all`, compared with its type. */
export interface Completeness {
  readonly code: ts.Node;
  readonly typeName: string;
  readonly set: FieldSet;
  readonly coverage: Coverage;
  /** The fields that it lacks, and that nothing excuses. */
  readonly missing: readonly string[];
  /** The names in `lost-fields-ignore` that excuse a field here. */
  readonly usedNames: readonly NamedField[];
}

export interface Marking {
  /** The `lost-fields-ignore` directives before the same code, or inside it. */
  readonly ignores: readonly Directive[];
  readonly fault?: Fault;
  readonly comparison?: Completeness;
}

/** A getter only repeats other fields, and private ones are the business of their own class. */
function isRequired(field: Field, code: ts.Node, { includeMethods, includePrivate }: Settings): boolean {
  if (field.access === 'method' || (field.access === 'getter' && field.hasVisibleGetter)) return includeMethods;
  const owner = field.declaration && ts.findAncestor(field.declaration, ts.isClassLike);
  const isInOwner = owner?.getSourceFile() === code.getSourceFile() && owner !== code && contains(owner, code);
  return !field.isPrivate || includePrivate || isInOwner;
}

function isExcused(name: string, field: Field | undefined, typeName: string, settings: Settings): boolean {
  const owners = [typeName.replace(/^[\w$]+\./, ''), field?.ownerName ?? typeName];
  return owners.some((owner) => globExcuse(owner, name, settings)) || !!tagExcuse(field?.tags ?? [], settings);
}

function ignoresAt(file: ts.SourceFile, extents: readonly Span[]): Directive[] {
  return directivesOf(file).filter(
    ({ verb, comment, reaches: [nearest] }) =>
      verb === 'ignore' &&
      extents.some((extent) => encloses(extent, comment) || (nearest && encloses(nearest, extent))),
  );
}

function mark(program: ts.Program, file: ts.SourceFile, directive: Directive, settings: Settings): Marking {
  const code = codeMarkedBy(directive, file);
  const { type: name, keyword } = directive;
  const extents = code ? [spanOf(code)] : [];
  const faulty = (fault: Fault): Marking => ({ ignores: ignoresAt(file, extents), fault });
  if (!name) return faulty({ kind: 'noType', name: keyword });
  const found = namedType({ program, location: functionIn(code)?.body ?? code ?? file }, name);
  if ('fault' in found) return faulty(found.fault);
  const set = new FieldSet(program.getTypeChecker(), found.type);
  if (set.fields.size === 0) return faulty({ kind: set.isUnresolved ? 'unresolvedType' : 'fieldlessType', name });
  const coverage = code && coverageOf(code, set);
  if (!coverage) return faulty({ kind: 'unattached', name: keyword });

  const ignores = ignoresAt(file, [...extents, spanOf(coverage.node), ...coverage.lists.map(({ span }) => span)]);
  const names = ignores.flatMap(({ fields }) => fields);
  const absent = [...set.fields].filter(([field]) => !coverage.present.has(field));
  const answers = (ignored: NamedField, field: string): boolean => namesField(ignored.text, name.text, field);
  const missing = absent
    .filter(
      ([key, field]) => (!field || isRequired(field, code, settings)) && !isExcused(key, field, name.text, settings),
    )
    .map(([key]) => key)
    .filter((key) => !names.some((ignored) => answers(ignored, key)));
  const comparison = {
    code,
    typeName: name.text,
    set,
    coverage,
    missing: functionExcuse(holderOf(coverage), settings) === undefined ? missing : [],
    usedNames: names.filter((ignored) => absent.some(([key]) => answers(ignored, key))),
  };
  return { ignores, comparison };
}

const markings = new WeakMap<ts.Program, Map<Settings, Map<ts.SourceFile, Marking[]>>>();

/** Each `lost-fields-all` of a file, with what its code lacks. */
export function markingsIn(program: ts.Program, file: ts.SourceFile, settings: Settings): readonly Marking[] {
  const directives = directivesOf(file).filter(({ verb }) => verb === 'all');
  if (directives.length === 0) return [];
  const byFile = cached(
    cached(markings, program, () => new Map()),
    settings,
    () => new Map(),
  );
  return cached(byFile, file, () => directives.map((directive) => mark(program, file, directive, settings)));
}
