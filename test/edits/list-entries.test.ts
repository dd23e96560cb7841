import { describe, expect, test } from 'vitest';
import { additionsTo, each, skipper } from './list-additions.js';

const KEYS = each("'$'");
const STRING = 'motto: string';

describe('an entry', () => {
  const edited = (code: string, field = STRING) => [
    ...new Set(additionsTo(code, skipper(field)).map((each) => each.code)),
  ];
  test.each<[string, string, string?]>([
    ['goes last where order may matter', `const KEYS = [${KEYS}, 'version'«, 'motto'»];`],
    [
      'is destructured and passed on',
      `const { ${each('$')}«, motto» } = input; save({ ${each('$')}«, motto», at: now() });`,
    ],
    [
      'is destructured and passed on, where its neighbours are also checked',
      `const { ${each('$')}«, motto» } = input; check({ nickname }); if (!homePort) fail(); save({ ${each('$')}«, motto» });`,
    ],
    [
      'is destructured and passed on among mixed neighbours',
      `const { id, nickname, homePort«, motto», callSign, seenAt } = input; save({ id: id ?? uuid(), nickname, homePort«, motto», callSign: callSign || null, seenAt: day(seenAt) });`,
    ],
    [
      'is a plain copy among mixed neighbours',
      'save({ id: s.id.trim(), nickname: s.nickname, homePort: s.homePort«, motto: s.motto», callSign: s.callSign.trim() });',
    ],
    [
      'is a member like its neighbours',
      `interface Shown { ${each('readonly $: string;', ' ')}« readonly motto: string;» }`,
    ],
    ['is a member of a plain type', `type Shown = { ${each('$?: string', '; ')}«; away?: boolean» };`, 'away: boolean'],
    [
      'is a member that follows a date on its way',
      'interface Shown { id: string; seenAt: string; rank: number;« bornAt: string;» }',
      'bornAt: Date',
    ],
    ['is a decorated member', `class Dto { ${each('@IsString() $!: string;', ' ')}« @IsString() motto!: string;» }`],
    ['is a joined key', "select('s.id, s.home_port, s.rank«, s.first_boat»');", 'firstBoat: string'],
    ['is a spaced key', "query.select('nickname homePort« motto»');"],
    [
      'is the last descriptor, with a label like the others',
      "use([{ key: 'nickname', label: 'Nickname' }, { key: 'homePort', label: 'Home Port' }, { key: 'rank', width: 3 }«, { key: 'firstBoat', label: 'First Boat' }»]);",
      'firstBoat: string',
    ],
    [
      'is an element',
      `<Form>\n${each('  <Field name="$" />', '\n')}«\n  <Field name="motto" />»\n  <Save />\n</Form>;`,
    ],
    [
      'is a constant that is passed on',
      `${each("const $ = form.get('$');", '\n')}«\nconst motto = form.get('motto');»\nsave({ ${each('$')}«, motto» });`,
    ],
  ])('%s', (_, code, field) => {
    expect(edited(code.replace(/«[^»]*»/g, ''), field)).toEqual([code.replace(/[«»]/g, '')]);
  });

  test('is no member of a type that would need an import', () => {
    expect(edited(`interface Shown { ${each('$: string', '; ')} }`, 'mate: User')).toEqual([]);
  });
});

describe('a member of an enum', () => {
  const model = { 'fuel.ts': "export enum Fuel { Gas = 'gas', Wood = 'wood', Peat = 'peat', «Coal = 'black-coal'» }" };
  test.each([
    ['by its name', "import { Fuel } from './fuel'; const SOLD = [Fuel.Gas, Fuel.Wood, Fuel.Peat«, Fuel.Coal»];"],
    ['by its value', "const fuel = z.enum(['gas', 'wood', 'peat'«, 'black-coal'»]);"],
  ])('is listed %s', (_, code) => {
    const codes = additionsTo(code.replace(/«[^»]*»/g, ''), model).map((added) => added.code);
    expect([...new Set(codes)]).toEqual([code.replace(/[«»]/g, '')]);
  });
});
