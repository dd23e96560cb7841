import { flowOf } from '../flow/file-flow.js';
import { literalKeyOf } from '../../core/syntax.js';
import { ELEMENT, type Value } from '../flow/values.js';
import { declarationsOf, keysAllowedBy } from '../shapes/declarations.js';
import type ts from '../../core/typescript.cjs';
import { type Bound, resolve, Visited } from './frames.js';
import type { Tracer } from './tracer.js';

function nodeNaming(value: Value): ts.Node | undefined {
  if (value.kind === 'member') return value.reads[0];
  return value.kind === 'input' && value.position === undefined ? value.node : undefined;
}

/** The value of an imported constant or a static property. */
function definitionOf(tracer: Tracer, value: Value): Value | undefined {
  const node = nodeNaming(value);
  const [declaration] = node ? declarationsOf(tracer.declared, node) : [];
  if (!node || !declaration || declaration.getSourceFile().isDeclarationFile) return undefined;
  return flowOf(declaration.getSourceFile()).constants.get(declaration);
}

/** The strings that a computed key can be, or undefined when that is only known at run time. */
export function constantKeysOf(tracer: Tracer, key: Bound): string[] | undefined {
  const keys: string[] = [];
  const visited = new Visited();
  // `isList` asks for the items of the value instead of the value itself.
  const pending = [{ bound: key, isList: false }];
  for (const { bound, isList } of pending) {
    for (const { value, frame } of resolve(bound)) {
      if (!visited.add({ value, frame })) continue;
      if (value.kind === 'list' && isList) {
        for (const write of value.writes ?? []) pending.push({ bound: { value: write.value, frame }, isList: false });
      } else if (value.kind === 'member' && value.key === ELEMENT && !isList) {
        pending.push({ bound: { value: value.owner, frame }, isList: true });
      } else if (value.kind === 'constant' && !isList) {
        const text = value.node && literalKeyOf(value.node);
        if (text !== undefined) keys.push(text);
      } else {
        const definition = definitionOf(tracer, value);
        const node = isList ? undefined : nodeNaming(value);
        const allowed = definition || !node ? undefined : keysAllowedBy(tracer.checker, node);
        if (definition) pending.push({ bound: { value: definition, frame: undefined }, isList });
        else if (allowed) keys.push(...allowed);
        else return undefined;
      }
    }
  }
  return keys;
}
