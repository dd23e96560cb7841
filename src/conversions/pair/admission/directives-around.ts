import { type Directive, directivesOf } from '../../../core/directives/directives.js';
import { matchesGlob } from '../../../core/settings/globs.js';
import { encloses, spanOf } from '../../../core/span.js';
import type ts from '../../../core/typescript.cjs';

export function directivesAround(node: ts.Node): Directive[] {
  const span = spanOf(node);
  return directivesOf(node.getSourceFile()).filter(
    ({ reaches: [reach], comment }) => (reach && encloses(reach, span)) || encloses(span, comment),
  );
}

/** Whether one of the directives names a field, whatever the path before it. */
export function isNamedByDirective(directives: readonly Directive[], name: string): boolean {
  return directives.some(({ fields }) => fields.some(({ text }) => matchesGlob(text.replace(/.*\./, ''), name)));
}
