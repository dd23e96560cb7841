import { tsconfig } from '../support/sources.js';

const FIELDS = 'id: string; pontoon: string; owner: string';
const VALUES = "id: '', pontoon: '', owner: ''";
const KEYS = "'id' | 'pontoon' | 'owner'";
const COPIES = '{ id: b.id, pontoon: b.pontoon, owner: b.owner }';
const DTO = `interface Dto { ${FIELDS}; tenant?: string }`;
const SHAPES = "import type { Small, Wide } from '../shapes';";

/** A converter that loses `tenant` if its source has it. */
function converterOf(type: string, head = "import type { Berth } from './berth';") {
  return `${head}\n${DTO}\nexport const toDto = (b: ${type}): Dto => (${COPIES});`;
}

/** The same for a source whose type is never written. */
function readerOf(value: string, head: string) {
  return `${head}\n${DTO}\nexport function show(): Dto { const b = ${value}; return ${COPIES}; }`;
}

/** `Berth` is declared by `text`, and converted in another file. */
function berth(text: string, others: Record<string, string> = {}) {
  return { 'berth.ts': text, 'convert.ts': converterOf('Berth'), ...others };
}

/** `load` is declared by `text`, and its result is converted in another file. */
function loader(text: string, value = 'load()', others: Record<string, string> = {}) {
  return { 'load.ts': text, 'show.ts': readerOf(value, "import { load } from './load';"), ...others };
}

/** The converter's target is declared in `wire.d.ts`, in a way that a search of its text could misread. */
function wire(declaration: string, name: string, head = `import type { ${name} } from './wire';`) {
  return {
    'wire.d.ts': declaration,
    'inner.ts': `export ${DTO}`,
    'berth.ts': `export interface Berth { ${FIELDS}; «|tenant: string» }`,
    'convert.ts': `import type { Berth } from './berth';\n${head}\nexport const toDto = (b: Berth): ${name} => (${COPIES});`,
  };
}

const SMALL_AND_WIDE = {
  'small.ts': `export interface Berth { ${FIELDS} }`,
  'wide.ts': `export interface Berth { ${FIELDS}; tenant: string }`,
};
const GROWING = `${FIELDS}; «|tenant: string»`;
const SCHEMA = "import { z, type Infer } from '../shapes';";
const SCHEMA_FIELDS = 'id: z.string(), pontoon: z.string(), owner: z.string()';

/**
 * Kinds of change, each in a folder of its own. All `«before|after»` of a kind change together, and bring about a
 * finding.
 */
export const KINDS: Record<string, Record<string, string>> = {
  'base-field': berth(`import type { Stored } from './stored';\nexport interface Berth extends Stored { ${FIELDS} }`, {
    'stored.ts': 'export interface Stored { revision: number; madeAt: Date; madeBy: string; «|tenant: string» }',
  }),
  'base-of-base': berth(
    `import { Owned } from './owned';\nexport class Berth extends Owned { id = ''; pontoon = '' }`,
    {
      'owned.ts': "import { Stored } from './stored';\nexport abstract class Owned extends Stored { owner = '' }",
      'stored.ts': "export class Stored { revision = 0; madeAt = 0; madeBy = ''; «|tenant = ''» }",
    },
  ),
  'new-base': berth(`interface Leased { tenant: string }\nexport interface Berth «|extends Leased» { ${FIELDS} }`),
  'other-base': berth(`${SHAPES}\nexport interface Berth extends «Small|Wide» {}`),
  mixin: berth(
    `import { leased } from './mixin';\nexport class Berth extends leased(class { id = ''; pontoon = ''; owner = '' }) {}`,
    {
      'mixin.ts':
        "export const leased = <B extends new (...all: any[]) => object>(Base: B) => class extends Base { «|tenant = ''» };",
    },
  ),
  intersection: berth(`${SHAPES}\nexport type Berth = Small «|& { tenant: string }»;`),
  'union-narrowed': berth(`${SHAPES}\nexport type Berth = «Small OR |»Wide;`),
  'moved-and-grown': {
    'old.ts': `«export interface Berth { ${FIELDS} }|»`,
    'new.ts': `«|export interface Berth { ${FIELDS}; tenant: string }»`,
    'berth.ts': "export type { Berth } from './«old|new»';",
    'convert.ts': converterOf('Berth'),
  },
  'renamed-and-grown': berth(`interface «Spot|Place» { ${GROWING} }\nexport type { «Spot|Place» as Berth };`),
  'file-hides-folder': { 'berth/index.ts': SMALL_AND_WIDE['small.ts'], ...berth(`«|${SMALL_AND_WIDE['wide.ts']}»`) },
  'import-redirected': {
    ...SMALL_AND_WIDE,
    'convert.ts': converterOf('Berth', "import type { Berth } from './«small|wide»';"),
  },
  'star-redirected': berth("export * from './«small|wide»';", SMALL_AND_WIDE),
  'star-overridden': berth("export * from './small';\n«|export type { Berth } from './wide';»", SMALL_AND_WIDE),
  'barrel-of-barrels': berth("export * from './inner';", {
    'inner.ts': "export type { Berth } from './«small|wide»';",
    ...SMALL_AND_WIDE,
  }),
  'alias-in-barrel': berth("export type { Spot as Berth } from './spot';", {
    'spot.ts': `export interface Spot { ${GROWING} }`,
  }),
  'namespace-import': {
    'berth.ts': `${SHAPES}\nexport type Berth = «Small|Wide»;`,
    'convert.ts': converterOf('all.Berth', "import type * as all from './berth';"),
  },
  'namespace-export': {
    ...SMALL_AND_WIDE,
    'index.ts': "export * as models from './«small|wide»';",
    'convert.ts': converterOf('models.Berth', "import type { models } from '.';"),
  },
  'default-export': {
    'berth.ts': `${SHAPES}\ntype Berth = «Small|Wide»;\nexport default Berth;`,
    'convert.ts': converterOf('Spot', "import type Spot from './berth';"),
  },
  'import-type': {
    'berth.ts': `${SHAPES}\nexport type Berth = «Small|Wide»;`,
    'convert.ts': converterOf("import('./berth').Berth", ''),
  },
  'path-alias': {
    'berth.ts': `${SHAPES}\nexport type Berth = «Small|Wide»;`,
    'convert.ts': converterOf('Berth', "import type { Berth } from '@/path-alias/berth';"),
  },
  pick: berth(`${SHAPES}\nexport type Berth = Pick<Wide, ${KEYS} «|OR 'tenant'»>;`),
  omit: berth(`${SHAPES}\nexport type Berth = Omit<Wide, «'tenant'|never»>;`),
  'key-union': berth(`${SHAPES}\nimport type { Key } from './key';\nexport type Berth = Pick<Wide, Key>;`, {
    'key.ts': `export type Key = ${KEYS} «|OR 'tenant'»;`,
  }),
  'key-union-of-unions': berth("import type { Key } from './key';\nexport type Berth = Record<Key, string>;", {
    'key.ts': "import type { Extra } from './extra';\nexport type Key = 'id' | 'pontoon' | Extra;",
    'extra.ts': "export type Extra = 'owner' | 'size' «|OR 'tenant'»;",
  }),
  'key-array': berth(
    "import { KEYS } from './keys';\nexport type Berth = { [Key in (typeof KEYS)[number]]: string };",
    {
      'keys.ts': "export const KEYS = ['id', 'pontoon', 'owner' «|, 'tenant'»] as const;",
    },
  ),
  'key-enum': berth("import { Key } from './key';\nexport type Berth = Record<Key, string>;", {
    'key.ts': "export enum Key { Id = 'id', Pontoon = 'pontoon', Owner = 'owner' «|, Tenant = 'tenant'» }",
  }),
  'enum-value': berth("import { Key } from './key';\nexport type Berth = Record<Key, string>;", {
    'key.ts': "export enum Key { Id = 'id', Pontoon = 'pontoon', Owner = 'owner', Other = '«size|tenant»' }",
  }),
  'keyof-constant': berth(
    "import { LABELS } from './labels';\nexport type Berth = Record<keyof typeof LABELS, string>;",
    {
      'labels.ts': `export const LABELS = { ${VALUES} «|, tenant: ''» };`,
    },
  ),
  'computed-key': berth(`import { EXTRA } from './extra';\nexport interface Berth { ${FIELDS}; [EXTRA]: string }`, {
    'extra.ts': "export const EXTRA = '«size|tenant»';",
  }),
  'spread-constant': loader(`import { MORE } from './more';\nexport const load = { ${VALUES}, ...MORE };`, 'load', {
    'more.ts': "export const MORE = { size: 1 «|, tenant: ''» };",
  }),
  'mapped-type': berth(`${SHAPES}\nimport type { Open } from './open';\nexport type Berth = Open<Wide>;`, {
    'open.ts': "export type Open<T> = { [K in keyof T «as Exclude<K, 'tenant'>|»]: T[K] };",
  }),
  'conditional-type': berth(
    `${SHAPES}\nimport type { Mode } from './mode';\nexport type Berth = Mode extends 'full' ? Wide : Small;`,
    {
      'mode.ts': "export type Mode = '«short|full»';",
    },
  ),
  'indexed-access': berth("import type { Harbour } from './harbour';\nexport type Berth = Harbour['berths'][number];", {
    'harbour.ts': `export interface Harbour { name: string; berths: { ${GROWING} }[] }`,
  }),
  'retyped-field': {
    'harbour.ts': `${SHAPES}\nexport interface Harbour { name: string; first: «Small|Wide» }`,
    'show.ts': readerOf('harbour.first', "import type { Harbour } from './harbour';\ndeclare const harbour: Harbour;"),
  },
  'generic-default': berth(`${SHAPES}\nexport type Berth<T = «Small|Wide»> = Readonly<T>;`),
  'generic-wrapper': berth(`${SHAPES}\nimport type { Stored } from './stored';\nexport type Berth = Stored<Small>;`, {
    'stored.ts': 'export type Stored<T> = T & { revision: number; «|tenant: string» };',
  }),
  'generic-constraint': {
    'convert.ts': `${SHAPES}\n${DTO}\nexport function toDto<T extends «Small|Wide»>(b: T): Dto { return ${COPIES}; }`,
  },
  'generic-base-class': loader(
    `${SHAPES}\nimport { Store } from './store';\nclass Berths extends Store<«Small|Wide»> {}\nexport const load = new Berths();`,
    'load.first()',
    {
      'store.ts': 'export declare class Store<Row> { first(): Row }',
    },
  ),
  'return-type': berth("import type { make } from './make';\nexport type Berth = ReturnType<typeof make>;", {
    'make.ts': `export function make() { return { ${VALUES} «|, tenant: ''» }; }`,
  }),
  'parameter-type': berth("import type { moor } from './moor';\nexport type Berth = Parameters<typeof moor>[0];", {
    'moor.ts': `${SHAPES}\nexport function moor(berth: «Small|Wide»): void { void berth; }`,
  }),
  'inferred-result': loader(
    "import { find } from './find';\nexport function load() { const found = find(); return found; }",
    'load()',
    {
      'find.ts': `${SHAPES}\nexport declare function find(): «Small|Wide»;`,
    },
  ),
  overload: loader(
    `${SHAPES}\nexport declare function load(): «Small|Wide»;\nexport declare function load(count: number): number;`,
  ),
  'type-guard': {
    'guard.ts': `${SHAPES}\nexport declare function isBerth(value: unknown): value is «Small|Wide»;`,
    'convert.ts': `import { isBerth } from './guard';\n${DTO}\nexport function toDto(b: unknown): Dto | null { return isBerth(b) ? ${COPIES} : null; }`,
  },
  'contextual-type': {
    'mapper.ts': `${SHAPES}\nexport ${DTO}\nexport type Mapper = (berth: «Small|Wide») => Dto;`,
    'convert.ts': `import type { Mapper } from './mapper';\nexport const toDto: Mapper = (b) => (${COPIES});`,
  },
  'target-alias': {
    'dto.ts': `${SHAPES}\nexport type Dto = Partial<«Small|Wide»>;`,
    'convert.ts': `${SHAPES}\nimport type { Dto } from './dto';\nexport const toDto = (b: Wide): Dto => (${COPIES});`,
  },
  'selected-column': {
    'list.ts': `${SHAPES}\n${DTO}
      declare function findMany<S>(options: { select: S }): Pick<Wide, keyof S & keyof Wide>[];
      export function list(): Dto[] {
        const rows = findMany({ select: { id: true, pontoon: true, owner: true «|, tenant: true» } });
        return rows.map((b) => (${COPIES}));
      }`,
  },
  'shared-selection': loader(
    `${SHAPES}\nimport { select } from './select';
    declare function findOne<S>(options: { select: S }): Pick<Wide, keyof S & keyof Wide>;
    export const load = () => findOne({ select });`,
    'load()',
    {
      'select.ts': 'export const select = { id: true, pontoon: true, owner: true «|, tenant: true» };',
    },
  ),
  schema: berth(
    `${SCHEMA}\nconst schema = z.object({ ${SCHEMA_FIELDS} «|, tenant: z.string()» });\nexport type Berth = Infer<typeof schema>;`,
  ),
  'schema-base': berth(
    `${SCHEMA}\nimport { stored } from './stored';\nconst schema = stored.extend({ ${SCHEMA_FIELDS} });\nexport type Berth = Infer<typeof schema>;`,
    {
      'stored.ts': `${SCHEMA}\nexport const stored = z.object({ madeAt: z.string() «|, tenant: z.string()» });`,
    },
  ),
  'schema-omit': berth(
    `${SCHEMA}\nconst whole = z.object({ ${SCHEMA_FIELDS}, tenant: z.string() });\nconst schema = whole«.omit({ tenant: true })|»;\nexport type Berth = Infer<typeof schema>;`,
  ),
  'merged-interface': berth(`export interface Berth { ${FIELDS} }\n«|export interface Berth { tenant: string }»`),
  'merged-class': berth(
    `export class Berth { id = ''; pontoon = ''; owner = '' }\n«|export interface Berth { tenant: string }»`,
  ),
  augmentation: berth(SMALL_AND_WIDE['small.ts'], {
    'more.ts': "«|export {};\ndeclare module './berth' { interface Berth { tenant: string } }»",
  }),
  'augmentation-grown': berth(SMALL_AND_WIDE['small.ts'], {
    'more.ts': "export {};\ndeclare module './berth' { interface Berth { size: number; «|tenant: string» } }",
  }),
  'global-merged': {
    'globals.d.ts': `interface Mooring { ${FIELDS} }`,
    'more.ts': 'export {};\n«|declare global { interface Mooring { tenant: string } }»',
    'convert.ts': converterOf('Mooring', ''),
  },
  'ambient-module': {
    'harbour.d.ts': `declare module 'harbour' { export interface Berth { ${GROWING} } }`,
    'convert.ts': converterOf('Berth', "import type { Berth } from 'harbour';"),
  },
  namespace: {
    'api.ts': `${SHAPES}\nexport namespace Api.V1 { export type Berth = «Small|Wide»; }`,
    'convert.ts': converterOf('Api.V1.Berth', "import type { Api } from './api';"),
  },
  'made-public': berth("export class Berth { id = ''; pontoon = ''; owner = ''; «private|» tenant = '' }"),
  'no-longer-deprecated': berth(`export interface Berth { ${FIELDS};\n«/** @deprecated */|»\ntenant: string }`),
  'method-to-field': berth(`export interface Berth { ${FIELDS}; tenant«()|»: string }`),
  'renamed-field': berth(`export interface Berth { ${FIELDS}; «renter|tenant»: string }`),
  'jsdoc-typedef': {
    'berth.js':
      '/**\n * @typedef {object} Berth\n * @property {string} id\n * @property {string} pontoon\n * @property {string} owner\n« *| * @property {string} tenant»\n */\nexport {};',
    'convert.ts': converterOf('Berth'),
  },
  'jsdoc-result': loader('', 'load()', {
    'load.js': "/** @returns {import('../shapes').«Small|Wide»} */\nexport function load() { return JSON.parse(''); }",
  }),
  'constructor-assignment': {
    'berth.js':
      "export class Berth { constructor() { this.id = ''; this.pontoon = ''; this.owner = ''; «|this.tenant = '';» } }",
    'convert.ts': converterOf('Berth'),
  },
  commonjs: {
    'load.cjs': `module.exports = { load: () => ({ ${VALUES} «|, tenant: ''» }) };`,
    'show.ts': readerOf('load()', "import { load } from './load.cjs';"),
  },
  json: {
    'berth.json': '{ "id": "", "pontoon": "", "owner": "" «|, "tenant": ""» }',
    'show.ts': readerOf('sample', "import sample from './berth.json';"),
  },
  'awaited-result': {
    'load.ts': `${SHAPES}\nexport declare function load(): Promise<{ berths: «Small|Wide»[] }>;`,
    'show.ts': `import { load } from './load';\n${DTO}\nexport async function show(): Promise<Dto[]> { const { berths } = await load(); return berths.map((b) => (${COPIES})); }`,
  },
  'loop-variable': {
    'load.ts': `${SHAPES}\nexport declare const berths: «Small|Wide»[];`,
    'show.ts': `import { berths } from './load';\n${DTO}\nexport function show(all: Dto[]): void { for (const b of berths) all.push(${COPIES}); }`,
  },
  'destructured-parameter': {
    'berth.ts': `${SHAPES}\nexport type Berth = Readonly<«Small|Wide»>;`,
    'convert.ts': `import type { Berth } from './berth';\n${DTO}\nexport const toDto = ({ id, pontoon, owner }: Berth): Dto => ({ id, pontoon, owner });`,
  },
  'own-fields': {
    'stored.ts': `${SHAPES}\nexport declare const Stored: new () => «Small|Wide»;`,
    'berth.ts': `import { Stored } from './stored';\n${DTO}\nexport class Berth extends Stored { toDto(): Dto { return ${COPIES.replaceAll('b.', 'this.')}; } }`,
  },
  'injected-service': {
    'store.ts': `${SHAPES}\nexport declare class Store { get(): «Small|Wide» }`,
    'show.ts': `import type { Store } from './store';\n${DTO}\nexport class Page { constructor(private readonly data: Store) {} show(): Dto { const b = this.data.get(); return ${COPIES}; } }`,
  },
  'inherited-service': {
    'store.ts': `${SHAPES}\nexport declare class Store { get(): «Small|Wide» }`,
    'page.ts': "import type { Store } from './store';\nexport declare class Page { protected data: Store }",
    'show.ts': `import { Page } from './page';\n${DTO}\nexport class Home extends Page { show(): Dto { const b = this.data.get(); return ${COPIES}; } }`,
  },
  'static-member': loader(`${SHAPES}\nexport declare class load { static one: «Small|Wide» }`, 'load.one'),
  tuple: loader(`${SHAPES}\nexport declare const load: [count: number, first: «Small|Wide»];`, 'load[1]'),
  'index-signature': loader(
    `${SHAPES}\ninterface Berths { [id: string]: «Small|Wide» }\nexport declare const load: Berths;`,
    "load['a1']",
  ),
  'narrowed-union': {
    'event.ts': `${SHAPES}\nexport type Happening = { kind: 'left' } | ({ kind: 'moored' } & «Small|Wide»);`,
    'convert.ts': `import type { Happening } from './event';\n${DTO}\nexport function toDto(b: Happening): Dto | null { return b.kind === 'moored' ? ${COPIES} : null; }`,
  },
  'narrowed-by-class': {
    'berth.ts': `${SHAPES}\nexport declare const Berth: new () => «Small|Wide»;`,
    'convert.ts': `import { Berth } from './berth';\n${DTO}\nexport function toDto(b: unknown): Dto | null { return b instanceof Berth ? ${COPIES} : null; }`,
  },
  'asserted-source': {
    'berth.ts': `${SHAPES}\nexport type Berth = Readonly<«Small|Wide»>;`,
    'convert.ts': `import type { Berth } from './berth';\n${DTO}\nexport function toDto(given: unknown): Dto { const b = given as Berth; return ${COPIES}; }`,
  },
  'satisfied-target': {
    'dto.ts': `${SHAPES}\nexport type Dto = Partial<«Small|Wide»>;`,
    'convert.ts': `${SHAPES}\nimport type { Dto } from './dto';\nexport const toDto = (b: Wide) => (${COPIES}) satisfies Dto;`,
  },
  'parameter-as-target': {
    'save.ts': `${SHAPES}\nexport declare function save(berth: Partial<«Small|Wide»>): void;`,
    'convert.ts': `${SHAPES}\nimport { save } from './save';\nexport function copy(b: Wide): void { save(${COPIES}); }`,
  },
  'constructor-as-target': {
    'row.ts': `${SHAPES}\nexport declare class Row { constructor(values: Partial<«Small|Wide»>) }`,
    'convert.ts': `${SHAPES}\nimport { Row } from './row';\nexport const toRow = (b: Wide) => new Row(${COPIES});`,
  },
  'nested-target': {
    'dto.ts': `${SHAPES}\nexport interface Reply { status: number; data: Partial<«Small|Wide»> }`,
    'convert.ts': `${SHAPES}\nimport type { Reply } from './dto';\nexport const toReply = (b: Wide): Reply => ({ status: 200, data: ${COPIES} });`,
  },
  'template-keys': berth(
    `import type { Stem } from './stem';\nexport type Berth = Record<${KEYS} | \`\${Stem}ant\`, string>;`,
    {
      'stem.ts': "export type Stem = '«serv|ten»';",
    },
  ),
  'export-assignment': {
    'berth.d.cts': `${SHAPES}\ndeclare const berth: «Small|Wide»;\nexport = berth;`,
    'show.cts': readerOf('berth', "import berth = require('./berth.cjs');"),
  },
  'global-constant': {
    'globals.d.ts': "declare const currentBerth: import('../shapes').«Small|Wide»;",
    'show.ts': readerOf('currentBerth', ''),
  },
  'global-alias': {
    'berth.ts': `${SHAPES}\nexport type Berth = Readonly<«Small|Wide»>;`,
    'globals.ts': "import type { Berth } from './berth';\ndeclare global { type AnyBerth = Berth }",
    'convert.ts': converterOf('AnyBerth', ''),
  },
  'file-removed': { 'berth/index.ts': SMALL_AND_WIDE['wide.ts'], ...berth(`«${SMALL_AND_WIDE['small.ts']}|»`) },
  'paths-redirected': { ...SMALL_AND_WIDE, 'convert.ts': converterOf('Berth', "import type { Berth } from '@berth';") },
  'marked-union': {
    'status.ts': "export type Status = 'open' | 'closed' «|OR 'dredging'»;",
    'list.ts':
      "import type { Status } from './status';\n// lost-fields-all Status\nexport const STATUSES = ['open', 'closed'];",
  },
  'marked-spread': {
    'shared.ts': "export const SHARED = ['id' «, 'pontoon'|»];",
    'list.ts': `${SHAPES}\nimport { SHARED } from './shared';\n// lost-fields-all Small\nexport const COLUMNS = [...SHARED, 'owner'];`,
  },
  'import-in-comment': wire(
    `/*\nimport type { Money } from './money';\n*/\n${DTO.replace('Dto', 'WireDto')}`,
    'WireDto',
    '',
  ),
  'comment-in-import': wire("export type Dto = import(\n  // kept apart\n  './inner').Dto;", 'Dto'),
  'export-after-comment': wire("export {};\n/**\n * On the wire.\n */ export type { Dto } from './inner';", 'Dto'),
};

const COMMON = `
  export interface Small { ${FIELDS} }
  export interface Wide { ${FIELDS}; tenant: string }
  interface Schema<T> { output: T }
  interface Fields<S> extends Schema<{ [K in keyof S]: Infer<S[K]> }> {
    extend<More>(more: More): Fields<S & More>;
    omit<Mask>(mask: Mask): Fields<Omit<S, keyof Mask>>;
  }
  export type Infer<S> = S extends Schema<infer T> ? T : never;
  export declare const z: { string(): Schema<string>; object<S>(shape: S): Fields<S> };`;

/** With these, the field names are too common to lead a search to a converter by themselves. */
const CROWD = Object.fromEntries(
  Array.from({ length: 31 }, (_, index) => [
    `crowd/${String(index)}.ts`,
    '// id pontoon owner tenant get data\nexport {};',
  ]),
);

/** A project of some kinds, of which the `changed` are as they are after their change. In a choice, `OR` is a bar. */
export function projectOfKinds(kinds: readonly string[], changed: readonly string[]): Record<string, string> {
  const files = kinds.flatMap((kind) =>
    Object.entries(KINDS[kind] ?? {}).map(([name, text]) => {
      const chosen = text.replace(/«([^|»]*)\|([^»]*)»/g, changed.includes(kind) ? '$2' : '$1');
      return [`src/${kind}/${name}`, chosen.replaceAll('OR ', '| ')] as const;
    }),
  );
  const paths = {
    '@/*': ['./src/*'],
    '@berth': [`./src/paths-redirected/${changed.includes('paths-redirected') ? 'wide' : 'small'}`],
  };
  return {
    'tsconfig.json': tsconfig(undefined, { allowJs: true, checkJs: true, paths }),
    'src/shapes.ts': COMMON,
    ...CROWD,
    ...Object.fromEntries(files.filter(([, text]) => text !== '')),
  };
}
