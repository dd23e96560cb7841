import { cached, once } from '../../../core/cached.js';
import { isWrapper, lastNameOf } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { isReadInProject } from '../../calls/field-reads.js';
import { isInTestFile } from '../../calls/project.js';
import type { Tracer } from '../../calls/tracer.js';
import { RECEIVER, type Tracked, trackedOptionsOf } from '../../flow/values.js';
import { isNeverRead } from '../../pair/evidence/unread-fields.js';
import { nodeOf } from '../../pair/source-type.js';
import { targetTypeOf } from '../../pair/target-type.js';
import type { Field } from '../../shapes/field.js';
import { looksUpRow, rowKeysOf } from '../../stores/row-keys.js';
import { columnTraitsOf } from '../../stores/table-types.js';
import type { Source, Surroundings } from '../conversion.js';
import { destinationSearchFor, otherReaderOf, receiverIgnoring } from './destinations.js';
import { isAccessedAround } from './other-paths.js';
import { isNeverGiven } from './producers.js';
import { callerAdding, setterOf } from './setters.js';

/** The facts around one target. Each is worked out when the judge asks for it. */
export function surroundingsOf(tracer: Tracer, target: Tracked): Surroundings {
  const node = nodeOf(target);
  const placeOf = (source: Source): Tracked => source.identity as Tracked;
  const destinationSearches = new Map<Source, (field: Field) => string | undefined>();
  return {
    isInTestFile: isInTestFile(node),
    placeName: target.storedIn?.[0]?.key ?? lastNameOfReceiver(target),
    isCast: [node, ...(target.mentions ?? [])].some(isAsserted),
    isMappedItem: !!target.storedIn?.some(({ holder }) => holder.kind === 'list' && holder.basis),
    isElement: ts.isJsxAttributes(node),
    isNeverRead: (source, field) => isNeverRead(tracer, placeOf(source), field),
    isReadFromTarget: (field) => isReadInProject(tracer, field),
    isPick: once(() => isPick(tracer, target)),
    rowKeys: once(() => rowKeysOf(tracer, target)),
    columnTraitsOf: (field) => columnTraitsOf(tracer, target, field),
    looksUpRow: (source, field) => looksUpRow(tracer, target, placeOf(source), field),
    isOnOtherPath: (action, field) => isAccessedAround(tracer, node, action, field),
    alternativeFields: once(() => alternativeFieldsOf(tracer, target)),
    callerAdding: (field) => callerAdding(tracer, target, field),
    setterOf: (field, kind) => setterOf(tracer, target, field, kind),
    receiverIgnoring: (field) => receiverIgnoring(tracer, target, field),
    otherDestinationOf: (source, field) =>
      cached(destinationSearches, source, () => destinationSearchFor(tracer, target, placeOf(source)))(field),
    otherReaderOf: (source, field) => otherReaderOf(tracer, placeOf(source), field),
    isNeverGiven: (source, field) => isNeverGiven(tracer, placeOf(source), field),
  };
}

function lastNameOfReceiver({ handoffs }: Tracked): string | undefined {
  const call = handoffs?.find(({ position }) => position !== RECEIVER)?.call;
  return call && lastNameOf(call.calleeNode);
}

function isAsserted(node: ts.Node): boolean {
  for (let outer = node.parent; isWrapper(outer); outer = outer.parent)
    if (ts.isAssertionExpression(outer) && !ts.isConstTypeReference(outer.type)) return true;
  return false;
}

function isPick(tracer: Tracer, target: Tracked): boolean {
  const isPicked = (type: ts.Type): boolean => {
    if (type.isIntersection()) return type.types.some(isPicked);
    // An alias of a `Pick` has another name, but its declaration is still the mapped type inside `Pick`.
    const holder = type.getSymbol()?.declarations?.[0]?.parent;
    return !!holder && ts.isTypeAliasDeclaration(holder) && holder.name.text === 'Pick' && !isOmit(type);
  };
  const isOmit = ({ aliasSymbol }: ts.Type): boolean =>
    !!aliasSymbol?.declarations?.some((node) => /\b(?:Omit|Exclude)\b/.test(node.getText()));
  return targetTypeOf(tracer, target).shape.types.some(isPicked);
}

function alternativeFieldsOf(tracer: Tracer, target: Tracked): Field[] {
  const results = (target.returns?.[0]?.from.returns ?? []).flatMap(({ value }) => trackedOptionsOf(value));
  const keysOf = ({ writes = [] }: Tracked): string[] => writes.map(({ key }) => key);
  const all = results.flatMap(keysOf);
  const { fields } = targetTypeOf(tracer, target).shape;
  return results.flatMap((result) => {
    const [own, ...more] = keysOf(result).filter((key) => all.indexOf(key) === all.lastIndexOf(key));
    const field = own === undefined || more.length > 0 ? undefined : fields.get(own);
    return field?.isOptional ? field : [];
  });
}
