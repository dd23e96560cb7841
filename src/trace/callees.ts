import { flowOf } from '../flow/file-flow.js';
import { functionNameOf, lastNameOf } from '../flow/syntax.js';
import type { CallValue, FunctionValue, Handoff } from '../flow/values.js';
import { constructorOf, implementationOf } from '../shapes/declarations.js';
import ts from '../typescript.cjs';
import { memoised, type Tracer } from './tracer.js';

export function constructs(call: CallValue): boolean {
  return call.isNew || call.calleeNode.kind === ts.SyntaxKind.SuperKeyword;
}

/** `bind` and `Proxy` put code between an object and its users. */
export function isIndirection({ call, position }: Handoff): boolean {
  return (call.method === 'bind' && position > 0) || (call.isNew && lastNameOf(call.calleeNode) === 'Proxy');
}

/** A function with an empty body is there to be overridden or replaced. */
function isHook({ body, kind }: ts.FunctionLikeDeclaration): boolean {
  return kind !== ts.SyntaxKind.Constructor && !!body && ts.isBlock(body) && body.statements.length === 0;
}

/** What a call runs: a function with a visible body, a class without a constructor, or unseen code. */
export const calleeOf = memoised((tracer: Tracer, call: CallValue): FunctionValue | 'implicit' | 'unseen' => {
  if (call.callee?.kind === 'function') return isHook(call.callee.node) ? 'unseen' : call.callee;
  const found = (constructs(call) ? constructorOf : implementationOf)(tracer.declared, call.calleeNode);
  if (found === 'implicit') return found;
  if (found && isHook(found)) return 'unseen';
  return (found && flowOf(found.getSourceFile()).functions.get(found)) ?? 'unseen';
}, 'unseen');

export function calleeTextOf(call: CallValue): string {
  const name = call.calleeNode.kind === ts.SyntaxKind.SuperKeyword ? 'super' : lastNameOf(call.calleeNode);
  return name === undefined ? 'a call' : `\`${call.isNew ? 'new ' : ''}${name}\``;
}

/** The names that `name` goes by in a file: itself, and what imports rename it to. */
function localNamesOf(file: ts.SourceFile, name: string): string[] {
  const bindings = file.statements.flatMap((node) =>
    ts.isImportDeclaration(node) ? (node.importClause?.namedBindings ?? []) : [],
  );
  const renamed = bindings
    .flatMap((node) => (ts.isNamedImports(node) ? node.elements : []))
    .filter((node) => node.propertyName?.text === name);
  return [name, ...renamed.map((node) => node.name.text)];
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
  for (const call of calls) if (calleeOf(tracer, call) === callee) yield call;
}

export function* localCallersOf(tracer: Tracer, callee: FunctionValue): Generator<CallValue> {
  const name = functionNameOf(callee.node);
  if (name !== undefined) yield* callersIn(tracer, callee.node.getSourceFile(), callee, name);
}

const ownFilesOf = memoised(
  (_tracer: Tracer, program: ts.Program) =>
    program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
  [],
);

const filesMentioning = memoised(
  (tracer: Tracer, name: string) => ownFilesOf(tracer, tracer.program).filter(({ text }) => text.includes(name)),
  [],
);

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
