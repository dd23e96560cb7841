import path from 'node:path';
import type { Span } from '../../../core/span.js';
import { isDeclaration } from '../../group.js';
import {
  declaredField,
  MIN_ENTRIES,
  type Passage,
  type PassageReading,
  type TextDeclaration,
  type TextGroup,
} from '../reading.js';
import { scanCLike } from '../scan/scanner.js';
import { isFieldName, type Named } from '../scan/tokens.js';
import { bracketedValue, type DataValue, type DataPair, valueAt } from './values.js';
import { YamlReader } from './yaml.js';

/** Keys of OpenAPI and JSON Schema that say where a value is, and not what it is about. */
const WRAPPER =
  /^(?:properties|items|schemas?|content|components|definitions|\$defs|paths|responses|requestBody|(?:all|any|one)Of|\w+\/[\w+.*-]+)$/;
/** Keys that say what the names under them are for. */
const PURPOSE = /^(?:required|enum|parameters|examples?)$/;
/** Keys that bring in the keys of another mapping. */
const MERGING = /^(?:\$ref|allOf|<<)$/;
/** What an API's description says about itself. */
const API_PREAMBLE = /^(?:info|tags|servers|security\w*|externalDocs|schemes|consumes|produces|x-.*)$/;
/** The nearest keys say the most, and each more makes the name longer for every group below. */
const MAX_KEYS_IN_NAME = 4;

interface Context {
  readonly filePath: string;
  readonly keys: readonly string[];
  readonly purpose?: string | undefined;
  /** Where the key above starts. */
  readonly start?: number | undefined;
  /** It is one part of an `allOf`. */
  readonly isPart?: boolean;
  /** It is the schema of one field, or one parameter: its keys are the format's own. */
  readonly isDescriptor?: boolean;
}

function groupAt(
  span: Span,
  { filePath, keys, purpose, start = span.start }: Context,
): Omit<TextGroup, 'entries'> & { name: string } {
  const name = keys.length > 0 ? keys.join('.') : path.basename(filePath).replace(/(?<=.)\..*/, '');
  return { form: 'data', language: 'data', span, holder: { start, end: span.end }, name, purpose };
}

function listOf(names: readonly Named[], span: Span, context: Context, isOpen = false): TextGroup[] {
  const entries = names.filter(({ name }) => isFieldName(name)).map((named) => ({ ...named, role: 'names' as const }));
  return entries.length < MIN_ENTRIES ? [] : [{ ...groupAt(span, context), entries, isOpen }];
}

function keysBelow({ keys }: Context, key: string): string[] {
  return [...keys, key].slice(-MAX_KEYS_IN_NAME);
}

function below(context: Context, { name, span }: Named): Context {
  const purpose = PURPOSE.test(name) ? name : undefined;
  const keys = purpose || WRAPPER.test(name) ? context.keys : keysBelow(context, name);
  const isPart = name === 'allOf';
  const isDescriptor = context.isDescriptor === true && !/^(?:examples?|default|value)$/.test(name);
  return { filePath: context.filePath, keys, purpose, start: span.start, isPart, isDescriptor };
}

function groupsUnder(pairs: readonly DataPair[], context: Context, areDescriptors = false): TextGroup[] {
  return pairs.flatMap(({ key, value }) => {
    const inner = areDescriptors
      ? {
          filePath: context.filePath,
          keys: keysBelow(context, key.name),
          start: key.span.start,
          isDescriptor: true,
        }
      : below(context, key);
    return value ? groupsOf(value, inner) : [];
  });
}

function schemaGroups(schema: DataValue, properties: DataValue, outer: Context): TextGroup[] {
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
    ...groupAt(properties.span, { ...context, start: context.start ?? schema.span.start }),
    kind: 'schema',
    filePath: context.filePath,
    entries,
    isOpen: outer.isPart === true || own.some(({ key }) => MERGING.test(key.name)),
  };
  const others = own.filter(({ value }) => value !== properties);
  return [declaration, ...groupsUnder(fields, context, true), ...groupsUnder(others, context)];
}

function sequenceGroups(items: readonly DataValue[], span: Span, context: Context): TextGroup[] {
  const names = items
    .flatMap((item) => item.scalar ?? valueAt(item, 'name')?.scalar ?? [])
    .filter(({ name }) => name !== 'null');
  const isOpen = items.some((item) => valueAt(item, '$ref') !== undefined);
  const inner = {
    ...context,
    start: undefined,
    isDescriptor: context.isDescriptor === true || context.purpose === 'parameters',
  };
  const within = (item: DataValue): Context => {
    const parameter = context.purpose === 'parameters' ? valueAt(item, 'name')?.scalar : undefined;
    return parameter ? { ...inner, keys: keysBelow(context, parameter.name) } : inner;
  };
  // Rows with the same keys are one place.
  const seen = new Set<string>();
  const isFirstOfKind = ({ name, entries }: TextGroup): boolean =>
    seen.size < seen.add([name, ...entries.map((entry) => entry.name)].join()).size;
  return [
    ...(context.isDescriptor && context.purpose === undefined ? [] : listOf(names, span, context, isOpen)),
    ...items.flatMap((item) => groupsOf(item, within(item))).filter(isFirstOfKind),
  ];
}

/** A key that makes its mapping a path, an operation or a response of OpenAPI. */
function isFormatKey({ key, value }: DataPair): boolean {
  if (key.name === 'content') return value?.pairs?.[0]?.key.name.includes('/') === true;
  return /^(?:schema|responses|requestBody)$/.test(key.name) ? !!value?.pairs : !!valueAt(value, 'responses');
}

function groupsOf(value: DataValue, context: Context): TextGroup[] {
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
    ...(isFormat ? [] : listOf(keys, span, context, isOpen)),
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
