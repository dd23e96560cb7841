import { calleeOf } from '../../../conversions/calls/callees.js';
import { declarationsReadAt } from '../../../conversions/calls/field-reads.js';
import { isInTestFile } from '../../../conversions/calls/project.js';
import type { Tracer } from '../../../conversions/calls/tracer.js';
import { flowOf } from '../../../conversions/flow/file-flow.js';
import { isUpdate, settingAt } from '../../../conversions/map/surroundings/setters.js';
import ts from '../../../core/typescript.cjs';
import { qualifiedNameOf } from '../../compare/declarations.js';
import { canonical } from '../../../core/paths.js';

export const KINDS = ['reads', 'sets', 'calls'] as const;

/**
 * What a piece of code tells to any conversion that searches the whole project for a name. Each search of the engine
 * through `calls/project.ts`, has its kind of claim here, but those for callers and for the way back.
 */
export interface Claim {
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
  /** The field that it is about. Without one, it is about everything of that name. */
  readonly field: ts.Node | undefined;
  /** It is the same in every version of the project in which the claim is. */
  readonly text: string;
}

export function placeOf(declaration: ts.Node): string {
  return `${canonical(declaration.getSourceFile().fileName)} ${qualifiedNameOf(declaration)}`;
}

function claimOf(kind: Claim['kind'], name: string, field: ts.Node | undefined, detail: unknown = ''): Claim {
  return { kind, name, field, text: JSON.stringify([kind, name, field && placeOf(field), detail]) };
}

type Name = ts.MemberName | ts.StringLiteralLike;

export function isName(node: ts.Node): node is Name {
  return ts.isMemberName(node) || ts.isStringLiteralLike(node);
}

function readsAt(tracer: Tracer, name: Name): Claim[] {
  const fields = isInTestFile(name) ? [] : (declarationsReadAt(tracer, name) ?? [undefined]);
  const isData = (field: ts.Node | undefined): boolean => !field || !ts.isFunctionLike(field) || ts.isAccessor(field);
  return fields.filter(isData).map((field) => claimOf('reads', name.text, field));
}

function setsAt(tracer: Tracer, name: Name): Claim[] {
  const found = isInTestFile(name) ? undefined : settingAt(tracer, name);
  return found?.declarations.map((field) => claimOf('sets', name.text, field, isUpdate(found.write))) ?? [];
}

/** A call of something else by a method's name may run that method after all. */
function callsAt(tracer: Tracer, name: Name): Claim[] {
  const calls = flowOf(name.getSourceFile()).calls.get(name.text) ?? [];
  return calls
    .filter(({ calleeNode }) => calleeNode.end === name.end)
    .map((call) => calleeOf(tracer, call))
    .map((callee) => claimOf('calls', name.text, undefined, typeof callee === 'string' ? '' : placeOf(callee.node)));
}

export const CLAIMS_AT: Readonly<Record<Claim['kind'], (tracer: Tracer, name: Name) => Claim[]>> = {
  reads: readsAt,
  sets: setsAt,
  calls: callsAt,
};
