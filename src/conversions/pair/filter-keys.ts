import { chainAround } from '../calls/aliases.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { literalKeyOf } from '../../core/syntax.js';
import { type Tracked, treeOf, type Value } from '../flow/values.js';
import { loosely } from '../shapes/namesakes.js';

/** A filter that is made elsewhere shows its keys only where they are read. */
function keysReadFrom(value: Tracked): string[] {
  return treeOf(value).flatMap((part) => (part.kind === 'member' ? part.key : []));
}

/** The keys of a filter at any depth, and the columns that its strings and members name. */
function keysIn(start: Value): string[] {
  const keys: string[] = [];
  const pending = new Set([start]);
  for (const value of pending) {
    if (value.kind === 'constant') keys.push(...((value.node && literalKeyOf(value.node))?.match(/\w+/g) ?? []));
    else if (value.kind === 'member' || value.kind === 'input') keys.push(...keysReadFrom(value));
    else if (value.kind === 'choice') for (const option of value.options) pending.add(option);
    else if (value.kind === 'call') for (const argument of value.args) pending.add(argument);
    else if (value.kind === 'object' || value.kind === 'list') {
      for (const { key, value: held } of value.writes ?? []) {
        keys.push(key);
        if (value.kind === 'list' || held.kind === 'object' || held.kind === 'list') pending.add(held);
      }
      for (const { from } of value.copies ?? []) pending.add(from);
    }
  }
  return keys;
}

/** The keys in a `where` beside the target, or in a `where(…)` of the chain that takes it. */
export function filterKeysOf(target: Tracked): Set<string> {
  const holders = (target.storedIn ?? []).map(({ holder }) => holder);
  const beside = holders.flatMap(({ writes = [] }) => writes.filter(({ key }) => CONVENTIONS.rowPicker.test(key)));
  const links = [target, ...holders]
    .flatMap(({ handoffs = [] }) => handoffs.flatMap(({ call }) => chainAround(call)))
    .filter(({ method }) => CONVENTIONS.rowPicker.test(method ?? ''));
  return new Set([...beside.map(({ value }) => value), ...links].flatMap(keysIn).map(loosely));
}
