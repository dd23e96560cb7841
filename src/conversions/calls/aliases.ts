import { cached } from '../../core/cached.js';
import { type CallValue, ELEMENT, isSetterCall, RECEIVER, type Tracked } from '../flow/values.js';
import { LIMITS } from '../../core/limits.js';

/** The members that refer to a value once it has been stored: `dto.lamp` after `dto.lamp = {}`. */
function storedAliasesOf(value: Tracked, known = new Map<Tracked, Tracked[]>(), depth = 0): Tracked[] {
  // An object that lies deeper than the limit is unknown anyway.
  if (!value.storedIn || depth > LIMITS.objectDepth) return [];
  return cached(known, value, () => {
    known.set(value, []);
    const aliases = (value.storedIn ?? []).flatMap(({ holder, key }) =>
      [holder, ...storedAliasesOf(holder, known, depth + 1)].flatMap(({ members }) => {
        // `holder[name][key] = …` may write to any member.
        const computed = key === ELEMENT ? undefined : members?.get(ELEMENT);
        return [members?.get(key) ?? [], computed?.writes ? computed : []].flat();
      }),
    );
    return [...new Set(aliases)];
  });
}

/** What a call returns may be the object that it was given, as in a chain of setters. */
function returnedAliasesOf(value: Tracked): Tracked[] {
  const continuesChain = (call: CallValue): boolean =>
    !!call.handoffs?.some((next) => next.position === RECEIVER && isSetterCall(next.call));
  return (value.handoffs ?? []).flatMap(({ call, position }) => {
    if (position !== RECEIVER) return call.writes ? call : [];
    const mayBeFluent = !call.gets || value.kind === 'call' ? value.kind !== 'input' || isSetterCall(call) : false;
    return mayBeFluent && (call.writes !== undefined || continuesChain(call)) ? call : [];
  });
}

/** `draft` in `produce(object, (draft) => { … })`. */
function draftsOf({ handoffs = [] }: Tracked): Tracked[] {
  const callbacks = handoffs.flatMap(({ call, position }) =>
    position === RECEIVER ? [] : call.args.filter((value) => value.kind === 'function'),
  );
  return callbacks.flatMap(({ parameters: [draft] }) => (draft?.writes ? draft : []));
}

/** The other names under which the code goes on to fill an object. */
export function aliasesOf(value: Tracked): Tracked[] {
  return [...returnedAliasesOf(value), ...storedAliasesOf(value), ...draftsOf(value)];
}

/** The other calls of one chain, as `where(…)` is to `set(…)` in `update(table).set(…).where(…)`. */
export function chainAround(call: CallValue): CallValue[] {
  const links: CallValue[] = [];
  const isLinked = (inner: CallValue, outer: CallValue): boolean => outer.node.pos === inner.node.pos;
  for (let link = call; link.receiver?.kind === 'call' && isLinked(link.receiver, link); link = link.receiver)
    links.push(link.receiver);
  const nextOf = (link: CallValue): CallValue | undefined =>
    link.handoffs?.find((next) => next.position === RECEIVER && isLinked(link, next.call))?.call;
  for (let link = nextOf(call); link; link = nextOf(link)) links.push(link);
  return links;
}
