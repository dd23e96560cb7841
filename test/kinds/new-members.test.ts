import { expect, test } from 'vitest';
import { directiveName } from '../../src/edits/directives/directive-name.js';
import { reportsOn } from './support.js';

const UNION = { 'fuel.ts': "export type Fuel = 'propane' | 'firewood' | 'electric' | 'sawdust'« | 'solar'»;" };
const ENUM = { 'fuel.ts': 'export enum Fuel { Propane, Firewood, Electric, Sawdust«, Solar» }' };
const IMPORT = "import { Fuel } from './fuel';\n";
const ALL = "'propane', 'firewood', 'electric', 'sawdust'";
const LABELS = "{ propane: 'a', firewood: 'b', electric: 'c', sawdust: 'd' }";
const CASES =
  "case 'propane': return 1; case 'firewood': return 2; case 'electric': return 3; case 'sawdust': return 4;";

const reportsAt = (code: string, model = UNION, file = 'use.ts') => reportsOn({ ...model, [file]: IMPORT + code });

test.each([
  ['an array', `const MENU: Fuel[] = [${ALL}];`],
  ['a schema', `const schema = z.enum([${ALL}]);`],
  ['a map of labels', `const labels = ${LABELS};`],
  ['a switch', `function cost(fuel: Fuel) { switch (fuel) { ${CASES} } }`],
  ['a second union', `type FuelDto = ${ALL.replaceAll(',', ' |')};`],
  ['the options of a menu', `const options = [${ALL.replace(/'\w+'/g, '{ value: $& }')}];`],
])('a new member is lacking in %s that names all the others', (_, code) => {
  expect(reportsAt(code)).toEqual(['solar use.ts lacks']);
});

test('a list may be the top level of its file', () => {
  const constants = ALL.replace(/'(\w+)',?/g, 'export const $1 = $&;').replaceAll(',', '');
  expect(reportsAt(constants)).toEqual(['solar use.ts lacks']);
});

test('the members of an enum are known by their names', () => {
  expect(reportsAt('const MENU = [Fuel.Propane, Fuel.Firewood, Fuel.Electric, Fuel.Sawdust];', ENUM)).toEqual([
    'Solar use.ts lacks',
  ]);
});

test('a Prisma enum has members too', () => {
  const schema = 'enum Fuel {\n  propane\n  firewood\n  electric\n  sawdust\n«  solar\n»}';
  expect(reportsOn({ 'schema.prisma': schema, 'use.ts': `const FUELS = [${ALL}];` })).toEqual(['solar use.ts lacks']);
});

test('a list that names most of the others is a hint', () => {
  expect(reportsAt("const MENU: Fuel[] = ['propane', 'firewood', 'electric'];")).toEqual(['solar use.ts hinted']);
});

test.each([
  ['has it', `const MENU = [${ALL}, 'solar'];`, `const MENU = [${ALL}];`],
  ['may get it from a spread', `const MENU = [${ALL}, ...more];`, `const MENU = [${ALL}];`],
  [
    'is mostly about other things',
    `const words = [${ALL}, 'clay', 'slip', 'grog'];`,
    `const words = [${ALL}, 'clay'];`,
  ],
  [
    'has to have every key',
    `const labels: Record<Fuel, string> = ${LABELS};`,
    `const labels: Partial<Record<Fuel, string>> = ${LABELS};`,
  ],
  [
    'asserts that no case is left',
    `function cost(fuel: Fuel) { switch (fuel) { ${CASES} default: assertNever(fuel); } }`,
    `function cost(fuel: Fuel) { switch (fuel) { ${CASES} default: return 0; } }`,
  ],
  [
    'has to return a value',
    `function cost(fuel: Fuel): number { switch (fuel) { ${CASES} } }`,
    `function cost(fuel: Fuel): number | undefined { switch (fuel) { ${CASES} } }`,
  ],
])('a group is left alone if it %s', (_, quiet, reported) => {
  expect(reportsAt(quiet)).toEqual([]);
  expect(reportsAt(reported)).toEqual(['solar use.ts lacks']);
});

test('two other members are too few', () => {
  const pair = (members: string) => ({
    'fuel.ts': `export type Fuel = ${members.replaceAll(',', ' |')}« | 'solar'»;`,
    'use.ts': `${IMPORT}const MENU: Fuel[] = [${members}];`,
  });
  expect(reportsOn(pair("'propane', 'firewood'"))).toEqual([]);
  expect(reportsOn(pair("'propane', 'firewood', 'sawdust'"))).toEqual(['solar use.ts lacks']);
});

test.each(['.', '/', ':', ' '])('a member may be several words with `%s` between them', (mark) => {
  const spelt = (code: string) => code.replace(/'(\w{5,})'/g, `'fuel${mark}$1'`);
  const [model, cases] = [{ 'fuel.ts': spelt(UNION['fuel.ts']) }, spelt(CASES)];
  const switchOf = (body: string) => `function cost(fuel: Fuel) { switch (fuel) { ${body} } }`;
  expect(reportsAt(switchOf(cases), model)).toEqual([`fuel${mark}solar use.ts lacks`]);
  expect(reportsAt(switchOf(cases + spelt("case 'solar': return 5;")), model)).toEqual([]);
  const excused = `// lost-fields-ignore ${directiveName(`fuel${mark}solar`)}\n${switchOf(cases)}`;
  expect(reportsAt(excused, model)).toEqual([`fuel${mark}solar use.ts excused`]);
});
