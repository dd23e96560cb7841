import { CONVENTIONS } from '../../core/conventions.js';
import { functionNameOf, outermostWrapperOf } from '../../core/syntax.js';
import type { FunctionValue } from '../flow/values.js';
import { annotationOf, returnAnnotationOf } from '../shapes/annotations.js';
import { namesWrittenIn } from '../shapes/type-names.js';
import ts from '../../core/typescript.cjs';
import { closestNames } from './name-overlap.js';

/** A function's own signature and those of its overloads. */
function signaturesOf(node: ts.FunctionLikeDeclaration): ts.SignatureDeclaration[] {
  const signatures: ts.SignatureDeclaration[] = [node];
  if (!ts.isFunctionDeclaration(node) && !ts.isMethodDeclaration(node)) return signatures;
  // Not `in`: the native backend's nodes claim to have every property.
  const { members, statements } = node.parent as Partial<Record<'members' | 'statements', readonly ts.Node[]>>;
  const siblings = members ?? statements ?? [];
  for (let index = indexByPosition(siblings, node) - 1; index >= 0; index -= 1) {
    const sibling = siblings[index] as ts.FunctionLikeDeclaration;
    if (sibling.kind !== node.kind || sibling.body || functionNameOf(sibling) !== functionNameOf(node)) break;
    signatures.push(sibling);
  }
  return signatures;
}

/** The one signature that callers see, where it stands before a loosely typed implementation. */
export function soleOverloadOf(owner: FunctionValue | undefined): ts.SignatureDeclaration | undefined {
  const [, overload, ...others] = owner ? signaturesOf(owner.node) : [];
  return others.length === 0 ? overload : undefined;
}

function indexByPosition(siblings: readonly ts.Node[], node: ts.Node): number {
  let [low, high] = [0, siblings.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((siblings[middle]?.pos ?? 0) < node.pos) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The annotation on the variable that holds a function, as in `const toDto: Mapper<Order, OrderDto> = …`. */
function holderAnnotationOf(node: ts.Node): ts.TypeNode | undefined {
  const holder = outermostWrapperOf(node).parent;
  return ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) ? holder.type : undefined;
}

function present(annotations: readonly (ts.TypeNode | undefined)[]): ts.TypeNode[] {
  return annotations.filter((annotation) => annotation !== undefined);
}

export function inputAnnotationsOf({ node }: FunctionValue): ts.TypeNode[] {
  return present([
    ...signaturesOf(node).flatMap((signature) => signature.parameters.map(annotationOf)),
    holderAnnotationOf(node),
  ]);
}

export function outputAnnotationsOf({ node }: FunctionValue): ts.TypeNode[] {
  return present([...signaturesOf(node).map(returnAnnotationOf), holderAnnotationOf(node)]);
}

/** A method like `toDto()`, or a function with a `this` parameter, converts its own object. */
export function convertsItself({ node }: FunctionValue): boolean {
  if (node.parameters[0]?.name.getText() === 'this') return true;
  return ts.isClassLike(node.parent) && CONVENTIONS.convertingMethod.test(functionNameOf(node) ?? '');
}

function namesIn(annotations: readonly ts.Node[]): string[] {
  return [...new Set(annotations.flatMap((node) => namesWrittenIn(node, true)))];
}

/** By syntax alone, and generously: the types that a function takes and builds may have overlapping names. */
export function mayBeConverter(candidate: FunctionValue, similarity: number): boolean {
  if (candidate.returns.length === 0) return false;
  const annotations = outputAnnotationsOf(candidate);
  const outputs = namesIn(annotations.length > 0 ? annotations : candidate.typeHints);
  if (outputs.length === 0) return false;
  const inputs = namesIn(inputAnnotationsOf(candidate));
  const className = convertsItself(candidate)
    ? (candidate.node.parent as ts.ClassLikeDeclaration).name?.text
    : undefined;
  if (className !== undefined) inputs.push(className);
  return closestNames(inputs, outputs, similarity) !== undefined;
}
