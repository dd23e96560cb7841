import type { Fit } from '../../conversions/shapes/fit.js';
import { spanOf } from '../../core/span.js';
import ts from '../../core/typescript.cjs';
import { entryText } from '../spelling.js';
import { type Edit, replace } from '../suggestion.js';
import { attributeText } from './literal.js';
import type { Entry, Writer } from './writer.js';

function editFor(node: ts.Node, entry: Entry): Edit {
  const { text, read } = entry.value;
  if (ts.isJsxAttribute(node)) return replace(spanOf(node), attributeText(entry, node));
  if (ts.isShorthandPropertyAssignment(node)) return replace(spanOf(node), entryText(node.name.text, text));
  const { parent } = node;
  const isShorthand = text === read.text && ts.isPropertyAssignment(parent) && parent.name.getText() === text;
  return replace(spanOf(isShorthand ? parent : node), text);
}

/** Puts another value in the place of one that is written already. */
export function replacementWriter(fit: Fit, node: ts.Node): Writer {
  const spot = { scope: node, position: node.getStart() };
  const isArgument = ts.isCallOrNewExpression(node.parent) && ts.isExpression(node);
  return {
    demandFor: (field) => ({ type: (isArgument && fit.typeWantedAt(node)) || field.type, spot, guard: 'never' }),
    write: (entries) => entries.map((entry) => editFor(node, entry)),
  };
}
