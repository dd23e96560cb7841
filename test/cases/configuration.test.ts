import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import plugin from '../../src/index.js';
import { findings, lint, summarise } from '../support/lint.js';
import { FLIGHT } from './types.js';

const LOSSY = `${FLIGHT} export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, seats: flight.seats });`;

const ONE_OF_EACH = `
  interface Room { name: string; beds: number; floor: number; view: string; width: number; depth: number; key: string }
  interface RoomDto { name: string; beds: number; floor?: number; view: string; width: number; depth: number; photo?: string }
  // lost-fields-ignor name
  export const toDto = (room: Room): RoomDto =>
    ({ name: room.name, beds: room.beds, view: '', width: room.width, depth: room.width });

  interface Guest { name: string; passport: string } interface GuestDto { name: string }
  export const toGuestDto = (guest: Guest): GuestDto => ({ ...guest });`;

describe('presets', () => {
  const levels = (preset: 'recommended' | 'strict' | 'errors') =>
    lint(ONE_OF_EACH, { preset })
      .map(({ ruleId, severity, message }) =>
        [severity === 2 ? 'error' : 'warn', ruleId, message.split('`')[1]].join(' '),
      )
      .sort();

  test('recommended', () => {
    expect(levels('recommended')).toEqual([
      'error lost-fields/no-crossed-fields depth',
      'error lost-fields/no-lost-fields floor',
      'warn lost-fields/no-leaked-fields passport',
      'warn lost-fields/no-unset-target-fields photo',
      'warn lost-fields/no-unused-source-fields key',
      'warn lost-fields/valid-directives lost-fields-ignor',
    ]);
  });

  test('strict makes errors of them all, and adds placeholders', () => {
    const raised = levels('recommended').map((level) => level.replace(/^warn/, 'error'));
    expect(levels('strict')).toEqual([...raised, 'error lost-fields/no-lost-fields view'].sort());
  });

  test('errors keeps only the errors of recommended', () => {
    expect(levels('errors')).toEqual(levels('recommended').filter((level) => level.startsWith('error')));
  });

  test('standalone and recommended-legacy have the rules of recommended', () => {
    expect(plugin.configs.standalone.rules).toEqual(plugin.configs.recommended.rules);
    expect(plugin.configs['recommended-legacy'].rules).toEqual(plugin.configs.recommended.rules);
  });

  test('only standalone and prisma set files or parser options', () => {
    const setters = Object.entries(plugin.configs).filter(([, config]) =>
      ['files', 'languageOptions', 'parser', 'parserOptions'].some((key) => key in config),
    );
    expect(setters.map(([name]) => name)).toEqual(['standalone', 'prisma']);
  });
});

describe('a wrong setting is an error that names it and the nearest valid one', () => {
  test.for<[unknown, RegExp]>([
    [{ ignoreField: [] }, /`ignoreField`.*`ignoreFields`/],
    [{ include_private: true }, /`include_private`.*`includePrivate`/],
    [{ toString: true }, /no setting `toString`/],
    [{ ignoreFields: 'id' }, /ignoreFields must be an array.*\["id"\]/],
    [{ ignoreTags: [1] }, /ignoreTags must be an array of non-empty strings/],
    [{ ignoreFunctions: [/^to/] }, /ignoreFunctions must be an array of non-empty strings/],
    [{ onlyFunctions: null }, /onlyFunctions must be an array/],
    [{ nameSimilarity: 70 }, /nameSimilarity must be a number from 0 to 1.*0\.7/],
    [{ nameSimilarity: NaN }, /nameSimilarity must be a number from 0 to 1/],
    [{ minCarriedShare: -1 }, /minCarriedShare must be a number from 0 to 1.*mean 0\?/],
    [{ minCarriedShare: '0.5' }, /minCarriedShare must be a number.*mean 0\.5/],
    [{ includePrivate: 'yes' }, /includePrivate must be true or false.*mean true/],
    [{ includeMethods: 'false' }, /includeMethods must be true or false.*mean false/],
    [{ includeGenerated: 1 }, /includeGenerated must be true or false/],
    [['id'], /must be an object/],
    ['strict', /must be an object/],
  ])('%j', ([settings, message]) => {
    expect(() => lint(LOSSY, { settings })).toThrow(message);
  });

  test('a setting left undefined has its default', () => {
    expect(findings(LOSSY, { settings: { ignoreFields: undefined } })).toEqual(['lost gate']);
  });

  test('a wrong rule option is refused', () => {
    const rules: Linter.RulesRecord = { 'lost-fields/no-leaked-fields': ['error', { scope: 'everything' }] };
    expect(() => lint(LOSSY, { rules })).toThrow(/"everything" should be equal to one of the allowed values/);
  });
});

describe('without type information', () => {
  const verify = (code: string, file: string, languageOptions: Linter.LanguageOptions) =>
    new Linter().verify(code, [plugin.configs.strict, { files: [file], languageOptions }], file);

  test.for(['file.ts', 'file.tsx', 'file.mts', 'file.cts'])('%s gets an error that shows the config to add', (file) => {
    expect(() => verify(LOSSY, file, { parser })).toThrow(/needs type information[^]*projectService: true/);
  });

  test.for(['file.js', 'file.mjs', 'file.jsx'])('%s is skipped under either parser', (file) => {
    const code = '// lost-fields-ignore gate\nexport const toDto = (flight) => ({ code: flight.code });';
    expect([...verify(code, file, {}), ...verify(code, file, { parser })]).toEqual([]);
  });
});

describe('code that does not compile', () => {
  const inBroken = (code: string) => summarise(lint(code));

  test('an error elsewhere hides nothing', () => {
    expect(inBroken(`${LOSSY} const count: number = missing('');`)).toEqual(['lost gate']);
  });

  test('a required field that is left out is lost', () => {
    expect(inBroken(LOSSY.replace('gate?', 'gate'))).toEqual(['lost gate']);
  });

  test.for([
    ['the source', 'flight: Flight', 'flight: MissingFlight'],
    ['the target', '): FlightDto', '): MissingFlightDto'],
    ['a spread', '({ code', '({ ...missing(flight), code'],
  ] as const)('nothing is claimed when %s does not resolve', ([, right, wrong]) => {
    expect(inBroken(LOSSY.replace(right, wrong))).toEqual([]);
  });

  test('a field of an unresolved type is still a field', () => {
    expect(inBroken(LOSSY.replace('gate: string', 'gate: Missing'))).toEqual(['lost gate']);
  });
});

test('findings do not depend on strict null checks', () => {
  expect(findings(LOSSY, { compilerOptions: { strict: false } })).toEqual(['lost gate']);
});
