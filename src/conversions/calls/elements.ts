import { flowOf } from '../flow/file-flow.js';
import { functionNameOf, lastNameOf } from '../../core/syntax.js';
import type { FunctionValue, ObjectValue } from '../flow/values.js';
import { implementationOf } from '../shapes/declarations.js';
import ts from '../../core/typescript.cjs';
import { localNamesOf } from './callers.js';
import { filesMentioning } from './project.js';
import type { Tracer } from './tracer.js';

/** The function that a JSX element renders, if its body is visible. */
export function componentOf(tracer: Tracer, { tagName }: ts.JsxOpeningLikeElement): FunctionValue | undefined {
  const node = implementationOf(tracer.declared, tagName as ts.Expression, false);
  return node && flowOf(node.getSourceFile()).functions.get(node);
}

/** The props of each element of the program that renders a component. */
export function elementsOf(tracer: Tracer, component: FunctionValue): ObjectValue[] {
  const name = functionNameOf(component.node);
  // JSX takes a lower-case tag for an HTML element.
  if (name === undefined || !/^\p{Lu}/u.test(name)) return [];
  return filesMentioning(tracer, name)
    .filter(({ languageVariant }) => languageVariant === ts.LanguageVariant.JSX)
    .flatMap((file) => {
      const names = localNamesOf(file, name);
      const renders = (element: ts.JsxOpeningLikeElement): boolean =>
        names.includes(lastNameOf(element.tagName as ts.Expression) ?? '') &&
        componentOf(tracer, element) === component;
      return flowOf(file).objects.filter(({ node }) => ts.isJsxAttributes(node) && renders(node.parent));
    });
}
