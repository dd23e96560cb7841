import path from 'node:path';
import { cached } from '../core/cached.js';
import type { Mismatch, MismatchKind } from '../conversions/judge/mismatch.js';
import type { Verdict } from '../conversions/judge/judge-file.js';
import {
  type Completion,
  type Slot,
  type SlotState,
  type Source,
  type SourceField,
  type TargetObject,
  unknownsOf,
} from '../conversions/map/conversion.js';
import type { Refusal } from '../conversions/pair/refusal.js';
import type ts from '../core/typescript.cjs';
import { citationOf } from './citation.js';

// These types are the JSON of `--explain`, and so a promise to users.

export type FieldStatus =
  | MismatchKind
  | 'carried'
  | 'written'
  | 'empty'
  | 'default'
  | 'delegated'
  | 'untouched'
  | 'read'
  | 'waived'
  | 'absent'
  | 'unknown';

export interface ExplainedField {
  readonly name: string;
  readonly status: FieldStatus;
  /** For a field of the target, the values that it is filled from. */
  readonly from?: readonly string[];
  /** Why a finding on it is not reported. */
  readonly excuse?: string;
  /** Why the status is `unknown`. */
  readonly cause?: string;
  /** What other code shows about a lost field, as a sentence. */
  readonly evidence?: string;
}

export interface ExplainedSource {
  readonly name: string | null;
  readonly type: string | null;
  readonly fields: readonly ExplainedField[];
}

export interface Explanation {
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
  readonly function: string | null;
  readonly isConverter: boolean;
  readonly reason: string;
  readonly target: {
    readonly type: string | null;
    /** Where it sits in the outermost target. */
    readonly path: string;
    readonly fields: readonly ExplainedField[];
  };
  readonly sources: readonly ExplainedSource[];
  readonly unknowns: readonly { readonly reason: string; readonly isLimit: boolean }[];
  /** Only for an object at a line that was asked about, and that is no conversion. `reason` says why. */
  readonly refusal?: { readonly test: Refusal; readonly remedy: string };
}

/** Says why a finding that the engine does not excuse is still not reported. */
export type ExcuseOf = (mismatch: Mismatch) => string | undefined;

type Judged = Pick<ExplainedField, 'status' | 'excuse' | 'evidence'>;

const STATUS_OF_STATE: Readonly<Record<SlotState | Completion, FieldStatus>> = {
  written: 'written',
  placeholder: 'empty',
  unwritten: 'untouched',
  initialised: 'default',
  generated: 'default',
  otherBranch: 'default',
  helper: 'delegated',
  caller: 'delegated',
  unknown: 'unknown',
};

function slotStatus({ state, completion, from, namesakes }: Slot): FieldStatus {
  if (state === 'written' && from().length > 0) return 'carried';
  if (state !== 'written' && state !== 'placeholder' && namesakes.some(({ field }) => field.reach() === 'unknown'))
    return 'unknown';
  return STATUS_OF_STATE[completion() ?? state];
}

function causeOfUnknown(slot: Slot): string | undefined {
  if (slotStatus(slot) !== 'unknown') return undefined;
  const hidden = slot.namesakes.find(({ field }) => field.reach() === 'unknown');
  return (slot.unknown ?? hidden?.source.unknown())?.reason;
}

function sourceFieldStatus({ reach, isRead }: SourceField): FieldStatus {
  const fate = reach();
  return fate === 'none' ? (isRead ? 'read' : 'untouched') : fate;
}

/** The findings of one object, by the slot or the source field that they are about. */
class Judgements {
  readonly leaks: ExplainedField[] = [];
  readonly bySlot = new Map<Slot, Judged>();
  private readonly bySource = new Map<Source, Map<string, Judged>>();

  add(mismatch: Mismatch, excuse: string | undefined): void {
    const found = mismatch.kind === 'lost' ? mismatch.evidence() : undefined;
    const evidence = found && citationOf(found, mismatch.object.site.node.getSourceFile());
    const judged = { status: mismatch.kind, excuse, evidence };
    if ('slot' in mismatch) this.bySlot.set(mismatch.slot, judged);
    if (mismatch.kind === 'leaked')
      this.leaks.push({ name: mismatch.sourceField.name, from: [mismatch.spread.text], ...judged });
    if (mismatch.kind === 'unused') this.of(mismatch.source).set(mismatch.ownPath.join('.'), judged);
    if (mismatch.kind === 'lost') this.of(mismatch.source).set(mismatch.sourceField.name, judged);
  }

  of(source: Source): Map<string, Judged> {
    return cached(this.bySource, source, () => new Map());
  }
}

// lost-fields-ignore field, isShared, from, cause -- the judgements cover the first two, and only a target has the others
function sourceFields(fields: readonly SourceField[], prefix: string, judged: Map<string, Judged>): ExplainedField[] {
  return fields.flatMap((field) => {
    const name = prefix + field.name;
    const inner = field.inner();
    if (inner && !judged.has(name)) return sourceFields(inner.fields, `${name}.`, judged);
    return { name, status: sourceFieldStatus(field), ...judged.get(name) };
  });
}

function explainObject(object: TargetObject, judgements: Judgements, file: ts.SourceFile): Explanation {
  const { line, character } = file.getLineAndCharacterOfPosition(object.span.start);
  // Of an object that is no conversion, only the fields with evidence are judged.
  const judged = object.slots.filter(({ namesakes }) => !object.isSingleFields || namesakes.length > 0);
  const slots = judged.map((slot) => ({
    name: slot.field.name,
    status: slotStatus(slot),
    from: slot.from().filter((value, _, all) => !all.some((other) => other.startsWith(`${value}.`))),
    cause: judgements.bySlot.has(slot) ? undefined : causeOfUnknown(slot),
    ...judgements.bySlot.get(slot),
  }));
  return {
    filePath: path.resolve(file.fileName),
    line: line + 1,
    column: character + 1,
    function: [object.className, object.functionName].filter(Boolean).join('.') || null,
    isConverter: object.inConverter,
    reason: object.basis,
    target: { type: object.typeName ?? null, path: object.path.join('.'), fields: [...slots, ...judgements.leaks] },
    sources: object.sources.map((source) => ({
      name: source.label ?? null,
      type: source.typeName ?? null,
      fields: sourceFields(source.fields, '', judgements.of(source)),
    })),
    unknowns: unknownsOf(object).map(({ reason, isLimit }) => ({ reason, isLimit })),
  };
}

/** One explanation for each object of a conversion: the target itself, then the objects nested in it. */
export function explainVerdict(verdict: Verdict, file: ts.SourceFile, excuseOf: ExcuseOf): Explanation[] {
  const byObject = new Map<TargetObject, Judgements>();
  const judgementsOf = (object: TargetObject): Judgements => cached(byObject, object, () => new Judgements());
  for (const [mismatch, excuse] of verdict.excused) judgementsOf(mismatch.object).add(mismatch, excuse);
  for (const mismatch of verdict.mismatches) judgementsOf(mismatch.object).add(mismatch, excuseOf(mismatch));
  return verdict.conversion.objects.map((object) => explainObject(object, judgementsOf(object), file));
}
