import type { Fit } from '../../conversions/shapes/fit.js';
import type ts from '../../core/typescript.cjs';
import { appendToList } from '../layout.js';
import { insertAt } from '../suggestion.js';
import type { Writer } from './writer.js';

/** Passes the optional arguments of a constructor or factory that are named like the fields. */
export function argumentWriter(fit: Fit, call: ts.CallExpression | ts.NewExpression): Writer {
  const spot = { scope: call, position: call.getStart() };
  return {
    demandFor(field) {
      const parameter = fit.omittedParameter(call, field.name);
      return parameter && { type: parameter.type, spot, guard: 'never' };
    },
    write(entries) {
      const given = call.arguments?.length ?? 0;
      const byIndex = new Map(
        entries.map(({ field, value }) => [fit.omittedParameter(call, field.name)?.index ?? given, value.text]),
      );
      const length = Math.max(...byIndex.keys()) + 1 - given;
      const added = Array.from({ length }, (_, offset) => byIndex.get(given + offset) ?? 'undefined');
      return call.arguments ? appendToList(call, call.arguments, added) : [insertAt(call.end, `(${added.join(', ')})`)];
    },
  };
}
