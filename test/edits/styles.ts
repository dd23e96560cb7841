export interface Field {
  readonly name: string;
  readonly type: 'string' | 'number' | 'boolean' | 'Date';
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

/** A way to write `convert(input, shop, mayEdit)`, which returns a `Shop` and may `save` one. */
export interface Style {
  readonly body: (fields: readonly Field[]) => string;
  /** Every field of the input is optional. */
  readonly isPatch?: boolean;
  readonly getsNoEntry?: boolean;
  readonly mayLackInput?: boolean;
  readonly types?: readonly Field['type'][];
  /** The type of a field in `Shop`, where it is not that of the input. */
  readonly target?: (field: Field) => string;
}

type Entry = (name: string, field: Field) => string;

const each = (fields: readonly Field[], entry: Entry, separator: string) =>
  fields.map((field) => entry(field.name, field)).join(separator);

function literal(entry: Entry, first = ''): Style['body'] {
  return (fields) => `return { ${first}${each(fields, entry, ', ')} };`;
}

function statements(entry: Entry, before = '', after = ''): Style['body'] {
  return (fields) => `${before}\n${each(fields, entry, '\n')}\n${after}\nreturn shop;`;
}

const assignment: Entry = (name) => `shop.${name} = input.${name};`;
const ifGiven: Entry = (name, field) => `if (input.${name} !== undefined) ${assignment(name, field)}`;
const mayBeEmpty = ({ isOptional, isNullable }: Field) => isOptional || isNullable;

export const STYLES: Record<string, Style> = {
  'a literal': { body: literal((name) => `${name}: input.${name}`) },
  'an optional chain': { mayLackInput: true, body: literal((name) => `${name}: input?.${name}`) },
  destructuring: {
    body: (fields) => `const { ${each(fields, (name) => name, ', ')} } = input;\n${literal((name) => name)(fields)}`,
  },
  'null for what is absent': {
    target: ({ type }) => `${type} | null`,
    body: literal((name) => `${name}: input.${name} ?? null`),
  },
  'dates as text': {
    types: ['Date', 'Date', 'number'],
    target: ({ type }) => (type === 'Date' ? 'string' : `${type} | null`),
    body: literal(
      (name, field) =>
        `${name}: input.${name}${field.type === 'Date' ? `${mayBeEmpty(field) ? '?' : ''}.toISOString()` : ''}`,
    ),
  },
  'a fallback on the stored value': {
    isPatch: true,
    body: literal((name) => `${name}: input.${name} ?? shop.${name}`, '...shop, '),
  },
  'a choice of the stored value': {
    isPatch: true,
    body: literal((name) => `${name}: input.${name} === undefined ? shop.${name} : input.${name}`, '...shop, '),
  },
  'conditional spreads': {
    isPatch: true,
    body: literal((name) => `...(input.${name} !== undefined && { ${name}: input.${name} })`, '...shop, '),
  },
  'spreads of a choice': {
    isPatch: true,
    body: literal((name) => `...(input.${name} != null ? { ${name}: input.${name} } : {})`, '...shop, '),
  },
  'a fallback in place': { isPatch: true, body: statements((name) => `shop.${name} = input.${name} ?? shop.${name};`) },
  'guards before a save': { isPatch: true, body: statements(ifGiven, '', 'save(shop);\nshop.seen = true;') },
  'guards on optional fields only': {
    body: statements((name, field) => (field.isOptional ? ifGiven : assignment)(name, field)),
  },
  'guards by key': {
    isPatch: true,
    body: statements((name, field) => `if ('${name}' in input) ${assignment(name, field)}`),
  },
  'tests of truth on strings only': {
    isPatch: true,
    types: ['string', 'string', 'string', 'number'],
    body: statements((name, field) =>
      field.type === 'string' ? `if (input.${name}) { ${assignment(name, field)} }` : ifGiven(name, field),
    ),
  },
  'one guard for all': { body: statements(assignment, 'if (mayEdit) {', '}\nshop.seen = true;') },
  'the same guard for each': { body: statements((name, field) => `if (mayEdit) ${assignment(name, field)}`) },
  'an early return': { body: statements(assignment, 'shop.seen = true;\nif (!mayEdit) return shop;', 'save(shop);') },
};

const keys = (fields: readonly Field[], separator = ', ') => each(fields, (name) => `'${name}'`, separator);
const READ = 'const read = (key: keyof Input) => [key, input[key]];';
const STRINGS: Style['types'] = ['string'];

/** Lists that are no conversions to the checker. */
export const LIST_STYLES: Record<string, Style> = {
  'an array of keys': { body: (fields) => `${READ} return Object.fromEntries([${keys(fields)}].map(read));` },
  'a selection': {
    body: (fields) =>
      `${READ} return Object.fromEntries(Object.keys({ ${each(fields, (name) => `${name}: true`, ', ')} }).map(read));`,
  },
  'joined keys': {
    body: (fields) => `${READ} const select = (text: string) => Object.fromEntries(text.split(', ').map(read));
      return select('${each(fields, (name) => name, ', ')}');`,
  },
  descriptors: {
    types: STRINGS,
    body: (fields) => `${READ} const columns = [${each(fields, (name) => `{ key: '${name}' }`, ', ')}];
      return Object.fromEntries(columns.map(({ key }) => read(key)));`,
  },
  constants: {
    types: STRINGS,
    body: (fields) =>
      `${each(fields, (name) => `const ${name} = input.${name};`, '\n')} ${literal((name) => name)(fields)}`,
  },
  'a comparison': {
    types: ['string', 'number', 'boolean'],
    body: (fields) => `return { seen: ${each(fields, (name) => `input.${name} !== shop.${name}`, ' || ')} };`,
  },
  'keys that are read by position': {
    getsNoEntry: true,
    body: (fields) => `${READ} const [first, second] = [${keys(fields)}].map(read); return { first, second };`,
  },
  'keys that are deleted': {
    getsNoEntry: true,
    body: (fields) => `for (const key of [${keys(fields)}]) delete shop[key]; return shop;`,
  },
};
