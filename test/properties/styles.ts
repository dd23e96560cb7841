interface Names {
  from: string;
  to: string;
  /** The field in the target, and in the source. */
  name: string;
  key: string;
  local: string;
}

/** Code for the top of the file, and for before, inside and after the target's literal. */
export type Part = Partial<Record<'helper' | 'before' | 'inside' | 'after', string>>;

/** The ways to carry one field. */
export const FIELD_STYLES = {
  property: ({ from, name, key }) => ({ inside: `${name}: ${from}.${key},` }),
  stringKey: ({ from, name, key }) => ({ inside: `'${name}': ${from}['${key}'],` }),
  coercion: ({ from, name, key }) => ({ inside: `${name}: unseen(String(${from}.${key} ?? '-').trim()),` }),
  getter: ({ from, name, key }) => ({ inside: `get ${name}() { return ${from}.${key}; },` }),
  local: ({ from, name, key, local }) => ({ before: `const ${local} = ${from}.${key};`, inside: `${name}: ${local},` }),
  pattern: ({ from, name, key, local }) => ({
    before: `const { ${key}: ${local} } = ${from};`,
    inside: `${name}: ${local},`,
  }),
  sourceAlias: ({ from, name, key, local }) => ({
    before: `const ${local} = ${from};`,
    inside: `${name}: ${local}.${key},`,
  }),
  conditionalSpread: ({ from, name, key }) => ({ inside: `...(${from}.${key} ? { ${name}: ${from}.${key} } : {}),` }),
  assignment: ({ from, to, name, key }) => ({ after: `${to}.${name} = ${from}.${key};` }),
  guardedAssignment: ({ from, to, name, key }) => ({ after: `if (${from}.${key}) ${to}.${name} = ${from}.${key};` }),
  targetAlias: ({ from, to, name, key, local }) => ({
    after: `const ${local} = ${to}; ${local}.${name} = ${from}.${key};`,
  }),
  objectAssign: ({ from, to, name, key }) => ({ after: `Object.assign(${to}, { ${name}: ${from}.${key} });` }),
  constantKeys: ({ from, to, name, local }) => ({
    after: `for (const ${local} of ['${name}'] as const) ${to}[${local}] = ${from}[${local}];`,
  }),
  returningHelper: ({ from, name, key, local }) => ({
    helper: `const ${local} = (${from}: Product) => ({ ${name}: ${from}.${key} });`,
    inside: `...${local}(${from}),`,
  }),
  fillingHelper: ({ from, to, name, key, local }) => ({
    helper: `function ${local}(${to}: To, ${from}: Product) { ${to}.${name} = ${from}.${key}; }`,
    after: `${local}(${to}, ${from});`,
  }),
} satisfies Record<string, (names: Names) => Part>;

export type FieldStyle = keyof typeof FIELD_STYLES;

interface Site {
  from: string;
  to: string;
  /** The statements that declare and fill the target, which starts as what `start` makes of the literal. */
  build: (start: (literal: string) => string) => string;
}

const asItIs = (literal: string) => literal;
const converter = (body: string) => ({ target: 'ProductDto', body });
const elsewhere = (body: string) => ({ target: 'Listing', body });

/** The places where a conversion can stand. */
export const FRAMES = {
  function: ({ from, to, build }) =>
    converter(`export function convert(${from}: Product): To { ${build(asItIs)} return ${to}; }`),
  asyncArrow: ({ from, to, build }) =>
    converter(`export const convert = async (${from}: Product): Promise<To> => { ${build(asItIs)} return ${to}; };`),
  staticMethod: ({ from, to, build }) =>
    converter(
      `export class Mapper { static convert(${from}: Product | null) { if (!${from}) return null; ${build(asItIs)} return ${to}; } }`,
    ),
  instance: ({ from, to, build }) =>
    converter(
      `export function convert(${from}: Product): To { ${build((literal) => `Object.assign(new To(), ${literal})`)} return ${to}; }`,
    ),
  mapCallback: ({ from, to, build }) =>
    converter(
      `export const convert = (all: Product[]): To[] => all.map((${from}) => { ${build(asItIs)} return ${to}; });`,
    ),
  passed: ({ from, to, build }) =>
    elsewhere(`export function run(${from}: Product, send: (sent: To) => void) { ${build(asItIs)} send(${to}); }`),
  pushed: ({ from, to, build }) =>
    elsewhere(
      `export function run(all: Product[], out: To[]) { for (const ${from} of all) { ${build(asItIs)} out.push(${to}); } }`,
    ),
  thenCallback: ({ from, to, build }) =>
    elsewhere(
      `declare const pending: Promise<Product>; export const done = pending.then((${from}) => { ${build(asItIs)} return ${to}; });`,
    ),
  stored: ({ from, to, build }) =>
    elsewhere(
      `export class Page { kept?: To; async open(load: () => Promise<Product>) { const ${from} = await load(); ${build(asItIs)} this.kept = ${to}; } }`,
    ),
} satisfies Record<string, (site: Site) => { target: string; body: string }>;

export type Frame = keyof typeof FRAMES;
