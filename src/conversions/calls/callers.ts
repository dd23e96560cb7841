import { cached } from '../../core/cached.js';
import { flowOf } from '../flow/file-flow.js';
import { functionNameOf, lastNameOf } from '../../core/syntax.js';
import { type CallValue, type FunctionValue, rootOf, trackedOptionsOf } from '../flow/values.js';
import ts from '../../core/typescript.cjs';
import { calleeOf } from './callees.js';
import { filesMentioning } from './project.js';
import type { Tracer } from './tracer.js';

// It depends on a file's text alone, so an edit to another file keeps it.
const renamesByFile = new WeakMap<ts.SourceFile, Map<string, string[]>>();

/** What the imports of a file rename each name to. */
function renamesIn(file: ts.SourceFile): Map<string, string[]> {
  const renames = new Map<string, string[]>();
  for (const statement of file.statements) {
    const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
    for (const { name, propertyName } of bindings && ts.isNamedImports(bindings) ? bindings.elements : [])
      if (propertyName) cached(renames, propertyName.text, () => []).push(name.text);
  }
  return renames;
}

/** A name, and those under which a file imports it. */
export function localNamesOf(file: ts.SourceFile, name: string): string[] {
  return [name, ...(cached(renamesByFile, file, () => renamesIn(file)).get(name) ?? [])];
}

/** Whether a call is made on a module or a namespace, or on nothing, rather than on an object that the code has got. */
function mayNameFunction({ receiver }: CallValue): boolean {
  if (!receiver) return true;
  return trackedOptionsOf(receiver)
    .map(rootOf)
    .some((root) => !root.scope || (root.kind === 'call' && /^(?:import|require)$/.test(root.calleeNode.getText())));
}

function* callersIn(tracer: Tracer, file: ts.SourceFile, callee: FunctionValue, name: string): Generator<CallValue> {
  const flow = flowOf(file);
  const names = localNamesOf(file, name);
  const calls = ts.isConstructorDeclaration(callee.node)
    ? [
        ...flow.constructions.filter((call) => [...names, undefined].includes(lastNameOf(call.calleeNode))),
        ...(flow.calls.get('super') ?? []),
      ]
    : names.flatMap((local) => flow.calls.get(local) ?? []);
  // Many functions are called `from` or the like, and telling them apart takes a call of the checker each.
  const isFree = ts.isFunctionDeclaration(callee.node) && ts.isModuleBlock(callee.node.parent);
  for (const call of calls) {
    if ((isFree && !mayNameFunction(call)) || calleeOf(tracer, call) !== callee) continue;
    yield call;
  }
}

export function* localCallersOf(tracer: Tracer, callee: FunctionValue): Generator<CallValue> {
  const name = functionNameOf(callee.node);
  if (name !== undefined) yield* callersIn(tracer, callee.node.getSourceFile(), callee, name);
}

function isReachableFromOtherFiles({ node, outer }: FunctionValue): boolean {
  const isPrivate = (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
  return !outer && !isPrivate;
}

/** Every call of a function in the program, nearest first, found only as far as they are asked for. */
export function* callersOf(tracer: Tracer, callee: FunctionValue): Generator<CallValue> {
  yield* localCallersOf(tracer, callee);
  const name = functionNameOf(callee.node);
  if (name === undefined || !isReachableFromOtherFiles(callee)) return;
  const home = callee.node.getSourceFile();
  for (const file of filesMentioning(tracer, name)) if (file !== home) yield* callersIn(tracer, file, callee, name);
}
