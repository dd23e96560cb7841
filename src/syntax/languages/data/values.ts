import type { Span } from '../../../core/span.js';
import { spanAround } from '../reading.js';
import type { Token } from '../scan/scanner.js';
import { type Named, namedBy, splitAt } from '../scan/tokens.js';

export interface DataPair {
  readonly key: Named;
  value: DataValue | undefined;
}

/** A value of JSON or YAML. It has one of `pairs`, `items` and `scalar`. */
export interface DataValue {
  span: Span;
  readonly pairs?: DataPair[];
  readonly items?: DataValue[];
  readonly scalar?: Named;
}

export function valueAt(mapping: DataValue | undefined, key: string): DataValue | undefined {
  return mapping?.pairs?.find((pair) => pair.key.name === key)?.value;
}

function pairsOf(tokens: readonly Token[]): DataPair[] {
  return splitAt(tokens, ',').flatMap(([key, colon, ...rest]) =>
    key && key.kind !== 'brackets' && colon?.text === ':' ? { key: namedBy(key), value: bracketedValue(rest) } : [],
  );
}

/** A value that is written with brackets and commas, as all of JSON is. */
export function bracketedValue(tokens: readonly Token[]): DataValue | undefined {
  const [first] = tokens;
  if (!first) return undefined;
  const span = spanAround(tokens);
  if (first.text === '{') return { span, pairs: pairsOf(first.inner) };
  if (first.text === '[')
    return { span, items: splitAt(first.inner, ',').flatMap((item) => bracketedValue(item) ?? []) };
  return tokens.length === 1 ? { span, scalar: namedBy(first) } : { span };
}
