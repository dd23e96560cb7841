import path from 'node:path';
import { isAssigned, keyOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseNamesOf } from '../forms/entries.js';
import type { Entry, Form, List } from '../forms/list.js';
import { LIBRARIES } from '../libraries.js';
import { looseName, stemsOf } from '../names.js';
import type { Project } from '../project.js';
import { objectReadBy, sourceOfEntries, targetOf } from '../shapes/of-lists.js';
import { isKnown, type Shape } from '../shapes/shape.js';
import type { Shapes } from '../shapes/shapes.js';
import type { Source } from '../source.js';
import type { Subject } from './subject.js';
import { holderOf, purposeOf, usesAround } from './surroundings.js';

/** A type `is` the declaration or derives from it, is another that `has` the field too, or `lacks` the field. */
export type Relation = 'is' | 'has' | 'lacks' | 'other' | 'unknown';

/** What can be seen of a list and a field. It holds no opinion. */
export interface Clues {
  readonly form: Form;
  readonly hasField: boolean;
  readonly isOptional: boolean;
  /** How many siblings it names, how many there are, and the weight of those that it names. */
  readonly shared: number;
  readonly siblings: number;
  readonly weight: number;
  /** The weight that it shares, as a part of the declaration's and as a part of the list's. */
  readonly coverage: number;
  readonly purity: number;
  /** The share of the field's direct neighbours that it names. */
  readonly neighbours: number;
  /** The share of those entries that copy, only name, or (in a pattern) are passed on. */
  readonly copying: number;
  readonly target: Relation;
  readonly source: Relation;
  readonly isSameFile: boolean;
  readonly namesDeclaration: boolean;
  readonly sharesStem: boolean;
  readonly spreads: boolean;
  readonly isWrittenNearby: boolean;
  readonly isUsedNearby: boolean;
  readonly purpose: string;
}

function relationOf(shape: Shape, { field, name }: Subject): Relation {
  if (!isKnown(shape)) return 'unknown';
  const isDerived = shape.declarations.includes(field.declaration);
  // A field that does not exist yet would be in whatever has its siblings.
  if (shape.fields.has(name) || (isDerived && !field.declared)) return isDerived ? 'is' : 'has';
  return shape.isOpen && !isDerived ? 'other' : 'lacks';
}

function isPassedOn(use: ts.Node): boolean {
  const { parent } = outermostWrapperOf(use);
  if (ts.isBindingElement(parent)) return false;
  if (ts.isBinaryExpression(parent))
    return isAssigned(parent.left) || /^(?:\?\?|\|\|)$/.test(parent.operatorToken.getText());
  if (ts.isJsxExpression(parent)) return ts.isJsxAttribute(parent.parent);
  return ts.isObjectLiteralElement(parent) || ts.isCallOrNewExpression(parent);
}

function isCopying(entry: Entry, list: List): boolean {
  if (!ts.isBindingElement(entry.node)) return entry.role !== 'sets';
  return usesAround(list, looseName(keyOf(entry.node.name) ?? '')).some(isPassedOn);
}

function mayBringField(spread: ts.Node, subject: Subject, shapes: Shapes): boolean {
  return ts.isBindingElement(spread) || relationOf(shapes.of(spread), subject) !== 'lacks';
}

export function entriesNaming(list: List, names: { has(name: string): boolean }): Entry[] {
  return list.entries.filter((entry) => looseNamesOf(entry).some((name) => names.has(name)));
}

export function cluesOf(list: List, source: Source, subject: Subject, project: Project, shapes: Shapes): Clues {
  const { field, siblings } = subject;
  const { declaration } = field;
  const weightOf = (names: Iterable<string>): number =>
    [...new Set(names)].reduce((sum, name) => sum + project.weightOf(name), 0);
  const entries = entriesNaming(list, siblings);
  const shared = new Set(entries.flatMap(looseNamesOf).filter((name) => siblings.has(name)));
  const weight = weightOf(shared);
  const foreign = list.entries.length - entries.length;
  const file = list.node.getSourceFile();
  const [owner = ''] = declaration.name.split('.');
  const holder = holderOf(list);
  const purpose = purposeOf(list);
  const words = [
    holder.name,
    holder.className,
    purpose,
    path.basename(file.fileName),
    ...entries.map((entry) => (objectReadBy(entry) as ts.Node | undefined)?.getText().slice(0, 40)),
  ];
  const stems = new Set(words.flatMap((word) => stemsOf(word ?? '')));
  const uses = usesAround(list, subject.name).filter(({ parent }) => parent !== field.declared?.node);
  return {
    form: list.form,
    hasField: entriesNaming(list, new Set([subject.name])).length > 0,
    isOptional: field.declared?.isOptional ?? false,
    shared: shared.size,
    siblings: siblings.size,
    weight,
    coverage: weight / (weightOf(siblings.keys()) || 1),
    purity: entries.length / (entries.length + foreign),
    neighbours: subject.neighbours.filter((name) => shared.has(name)).length / (subject.neighbours.length || 1),
    copying: entries.filter((entry) => isCopying(entry, list)).length / (entries.length || 1),
    target: relationOf(targetOf(shapes, list), subject),
    source: relationOf(sourceOfEntries(shapes, list, entries), subject),
    isSameFile: file.fileName === declaration.filePath,
    namesDeclaration: source.words().has(looseName(owner)),
    sharesStem: stemsOf(declaration.name).some((stem) => stems.has(stem)),
    spreads: list.spreads.some((spread) => mayBringField(spread, subject, shapes)),
    isWrittenNearby: uses.some(({ parent }) => ts.isPropertyAccessExpression(parent) && isAssigned(parent)),
    isUsedNearby: uses.length > 0,
    purpose: LIBRARIES.otherPurpose.test(purpose) || purpose === LIBRARIES.requiredKeys ? purpose : '',
  };
}
