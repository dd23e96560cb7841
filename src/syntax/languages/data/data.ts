import type { Span } from '../../../core/span.js';
import { isDeclaration } from '../../group.js';
import { declaredField, type Passage, type PassageReading, type TextDeclaration, type TextGroup } from '../reading.js';
import { scanCLike } from '../scan/scanner.js';
import { dataGroupAt, dataListOf, type KeyPath, keysBelow, pathBelow } from './key-path.js';
import { bracketedValue, type DataValue, type DataPair, valueAt } from './values.js';
import { YamlReader } from './yaml.js';

/** Keys that bring in the keys of another mapping. */
const MERGING = /^(?:\$ref|allOf|<<)$/;
/** What an API's description says about itself. */
const API_PREAMBLE = /^(?:info|tags|servers|security\w*|externalDocs|schemes|consumes|produces|x-.*)$/;

function groupsUnder(pairs: readonly DataPair[], context: KeyPath, areDescriptors = false): TextGroup[] {
  return pairs.flatMap(({ key, value }) => {
    const inner = areDescriptors
      ? {
          filePath: context.filePath,
          keys: keysBelow(context, key.name),
          start: key.span.start,
          isDescriptor: true,
        }
      : pathBelow(context, key);
    return value ? groupsOf(value, inner) : [];
  });
}

function schemaGroups(schema: DataValue, properties: DataValue, outer: KeyPath): TextGroup[] {
  const title = outer.keys.length === 0 ? valueAt(schema, 'title')?.scalar?.name : undefined;
  const context = { ...outer, keys: title === undefined ? outer.keys : [title], isDescriptor: true };
  const [own = [], fields = []] = [schema.pairs, properties.pairs];
  const required = new Set(valueAt(schema, 'required')?.items?.map(({ scalar }) => scalar?.name));
  const entries = fields.map(({ key, value }) =>
    declaredField(key, {
      type: (valueAt(value, 'type') ?? valueAt(value, '$ref'))?.scalar?.name.replace(/^.*\//, '') ?? '',
      isOptional: !required.has(key.name),
      isReadOnly: valueAt(value, 'readOnly')?.scalar?.name === 'true',
    }),
  );
  const declaration: TextDeclaration = {
    ...dataGroupAt(properties.span, { ...context, start: context.start ?? schema.span.start }),
    kind: 'schema',
    filePath: context.filePath,
    entries,
    isOpen: outer.isPart === true || own.some(({ key }) => MERGING.test(key.name)),
  };
  const others = own.filter(({ value }) => value !== properties);
  return [declaration, ...groupsUnder(fields, context, true), ...groupsUnder(others, context)];
}

function sequenceGroups(items: readonly DataValue[], span: Span, context: KeyPath): TextGroup[] {
  const names = items
    .flatMap((item) => item.scalar ?? valueAt(item, 'name')?.scalar ?? [])
    .filter(({ name }) => name !== 'null');
  const isOpen = items.some((item) => valueAt(item, '$ref') !== undefined);
  const inner = {
    ...context,
    start: undefined,
    isDescriptor: context.isDescriptor === true || context.purpose === 'parameters',
  };
  const within = (item: DataValue): KeyPath => {
    const parameter = context.purpose === 'parameters' ? valueAt(item, 'name')?.scalar : undefined;
    return parameter ? { ...inner, keys: keysBelow(context, parameter.name) } : inner;
  };
  // Rows with the same keys are one place.
  const seen = new Set<string>();
  const isFirstOfKind = ({ name, entries }: TextGroup): boolean =>
    seen.size < seen.add([name, ...entries.map((entry) => entry.name)].join()).size;
  return [
    ...(context.isDescriptor && context.purpose === undefined ? [] : dataListOf(names, span, context, isOpen)),
    ...items.flatMap((item) => groupsOf(item, within(item))).filter(isFirstOfKind),
  ];
}

/** A key that makes its mapping a path, an operation or a response of OpenAPI. */
function isFormatKey({ key, value }: DataPair): boolean {
  if (key.name === 'content') return value?.pairs?.[0]?.key.name.includes('/') === true;
  return /^(?:schema|responses|requestBody)$/.test(key.name) ? !!value?.pairs : !!valueAt(value, 'responses');
}

function groupsOf(value: DataValue, context: KeyPath): TextGroup[] {
  const { pairs = [], items, span } = value;
  if (items) return sequenceGroups(items, span, context);
  const properties = valueAt(value, 'properties');
  const describes = ({ key, value: field }: DataPair): boolean =>
    key.name === '<<' || !field?.scalar || /^(?:\*|true$)/.test(field.scalar.name);
  if (properties?.pairs?.length && properties.pairs.every(describes)) return schemaGroups(value, properties, context);
  const isOpen = pairs.some(({ key }) => MERGING.test(key.name));
  const isFormat = context.isDescriptor === true || pairs.some(isFormatKey);
  const keys = pairs.map(({ key }) => key).filter(({ name }) => !MERGING.test(name));
  return [
    ...(isFormat ? [] : dataListOf(keys, span, context, isOpen)),
    ...groupsUnder(pairs, { ...context, isDescriptor: isFormat }),
  ];
}

function groupsOfDocuments(documents: readonly DataValue[], { filePath }: Passage): TextGroup[] {
  return documents.flatMap((document) => {
    const pairs = document.pairs ?? [];
    const has = (key: string): boolean => valueAt(document, key) !== undefined;
    const context = { filePath, keys: [] };
    if (['openapi', 'swagger', 'asyncapi'].some(has))
      return groupsUnder(
        pairs.filter(({ key }) => !API_PREAMBLE.test(key.name)),
        { ...context, isDescriptor: true },
      );
    // A resource of Kubernetes has that tool's keys, but may hold a schema.
    const isDescriptor = (has('apiVersion') && has('kind')) || (has('$schema') && (has('$defs') || has('definitions')));
    const groups = groupsOf(document, { ...context, isDescriptor });
    return has('apiVersion') && isDescriptor ? groups.filter(isDeclaration) : groups;
  });
}

/** JSON, with or without comments. */
export function readJson(passage: Passage): PassageReading {
  const { tokens, comments, isBroken } = scanCLike(passage);
  const documents = [bracketedValue(tokens) ?? []].flat();
  const isOneValue = tokens.length <= 1 || tokens.every(({ kind }) => kind === 'mark');
  return { groups: groupsOfDocuments(documents, passage), comments, isBroken: isBroken || !isOneValue };
}

export function readYaml(passage: Passage): PassageReading {
  const { documents, comments, isBroken } = new YamlReader(passage);
  return { groups: isBroken ? [] : groupsOfDocuments(documents, passage), comments, isBroken };
}
