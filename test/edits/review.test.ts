// After an edit, only some of a file is analysed again. The reports must be those of a fresh analysis.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { twins } from '../cases/case.js';
import { ALL_CASES } from '../cases/tables.js';
import { createProgram, lint, lintProgram, type Sources } from '../support/lint.js';
import { deletionsOf } from './deletions.js';
import { openEditor } from './editor.js';

const SEED = 2_718;

const TYPES = `
  export interface Boat { name: string; berth: number; flag: string }
  export interface BoatDto { name?: string; berth?: number; flag?: string }`;

const BYSTANDER = `
  interface Buoy { colour: string; depth: number; bell: boolean }
  interface BuoyDto { colour: string; depth: number; bell?: boolean }
  export function toBuoyDto(buoy: Buoy): BuoyDto {
    return { colour: buoy.colour, depth: buoy.depth };
  }`;

const LOSES_FLAG = `
  export function toDto(boat: Boat): BoatDto {
    return { name: boat.name, berth: boat.berth };
  }`;

const project = (code: string, others: Record<string, string> = {}) => ({
  'file.ts': `${TYPES}${code}${BYSTANDER}`,
  ...others,
});

/** Makes the edit that `«…»` marks, and takes it back. */
function editBackAndForth(sources: Sources) {
  const [first, second] = twins('an edit', [], sources).map((one) => one.sources) as [Sources, Sources];
  const review = openEditor('all');
  review(first);
  review(first);
  const [there, back] = [review(second), review(first)];
  expect(there.reviewed).toEqual(there.afresh);
  expect(back.reviewed).toEqual(back.afresh);
  const wordsOf = ({ afresh }: typeof there) => afresh.map((text) => text.replace(/"(?:start|end)":\d+/g, ''));
  return { matters: wordsOf(there).join() !== wordsOf(back).join(), traced: [...there.traced, ...back.traced] };
}

describe('an edit in one function changes the reports in another, and spares the rest', () => {
  test.each<[string, string, Record<string, string>?]>([
    [
      'a helper of a helper',
      `
      function addFlag(dto: BoatDto, boat: Boat): void { void dto; «dto.flag = boat.flag;» }
      function finish(dto: BoatDto, boat: Boat): void { addFlag(dto, boat); }
      export function toDto(boat: Boat): BoatDto {
        const dto: BoatDto = { name: boat.name, berth: boat.berth };
        finish(dto, boat);
        return dto;
      }`,
    ],
    [
      'a helper that is reached through another file',
      `
      import { finish } from './finish';
      export function addFlag(dto: BoatDto, boat: Boat): void { void dto; «dto.flag = boat.flag;» }
      export function toDto(boat: Boat): BoatDto {
        const dto: BoatDto = { name: boat.name, berth: boat.berth };
        finish(dto, boat);
        return dto;
      }`,
      {
        'finish.ts': `
          import { addFlag, type Boat, type BoatDto } from './file';
          export function finish(dto: BoatDto, boat: Boat): void { addFlag(dto, boat); }`,
      },
    ],
    [
      'a method that was an empty hook',
      `
      export class Mapper {
        finish(dto: BoatDto, boat: Boat): void {«→ dto.berth = boat.berth; »}
        toDto(boat: Boat): BoatDto {
          const dto: BoatDto = { name: boat.name, berth: boat.berth };
          this.finish(dto, boat);
          return dto;
        }
      }`,
    ],
    [
      "a helper of the converter's only caller",
      `${LOSES_FLAG}
      function addFlag(dto: BoatDto, boat: Boat): void { void dto; «dto.flag = boat.flag;» }
      export function send(boat: Boat): unknown { const dto = toDto(boat); addFlag(dto, boat); return dto; }`,
    ],
    [
      'a new caller, which completes the target',
      `${LOSES_FLAG}
      export function send(boat: Boat): unknown { return «{ ...toDto(boat), flag: boat.flag }→boat»; }`,
    ],
    [
      'a new subclass constructor, which completes the target',
      `
      export class Hull {
        name?: string; berth?: number; flag?: string;
        constructor(boat: Boat) { this.name = boat.name; this.berth = boat.berth; }
      }
      export class Yacht extends Hull {
        constructor(boat: Boat) { «super(boat); this.flag = boat.flag;» }
      }`,
    ],
    [
      'a second writer to a variable of the file',
      `
      const current: BoatDto = {};
      export function load(boat: Boat): void { current.name = boat.name; current.berth = boat.berth; }
      export function hoist(flag: string): void { void flag; «current.flag = flag;» }`,
    ],
    [
      'a second writer to an import',
      `
      import { current } from './state';
      export function load(boat: Boat): void { current.name = boat.name; current.berth = boat.berth; }
      export function hoist(flag: string): void { void flag; «current.flag = flag;» }`,
      { 'state.ts': 'export const current: { name?: string; berth?: number; flag?: string } = {};' },
    ],
    [
      'a helper that gets the import which a target may be',
      `
      import { current } from './state';
      function get(): BoatDto { return current; }
      function hoist(dto: BoatDto, flag: string): void { dto.flag = flag; }
      export function load(boat: Boat): void { const dto = get(); dto.name = boat.name; dto.berth = boat.berth; }
      export function raise(flag: string): void { «hoist(current, flag);» }`,
      { 'state.ts': 'export const current: { name?: string; berth?: number; flag?: string } = {};' },
    ],
    [
      'a read of the import that a caller passes in',
      `
      import { flagship } from './state';
      export function toDto(boat: Boat & { mast: number }): BoatDto {
        return { name: boat.name, berth: boat.berth, flag: boat.flag };
      }
      export function send(): unknown { return { ...toDto(flagship), sent: true }; }
      export function height(): unknown { return «flagship.mast→0»; }`,
      { 'state.ts': "export const flagship = { name: 'Ada', berth: 1, flag: 'red', mast: 9 };" },
    ],
    [
      'a waiver on an imported source',
      `
      import { flagship } from './state';
      export function describe(): BoatDto { return { name: flagship.name, berth: flagship.berth }; }
      export function waive(): void { «void flagship.flag;» }`,
      { 'state.ts': "export const flagship = { name: 'Ada', berth: 1, flag: 'red' };" },
    ],
    [
      'a key that is added to a list, which a helper in another file reads',
      `
      import { copy } from './copy';
      export const KEYS = ['name', 'berth'];
      export function widen(): void { «KEYS.push('flag');» }
      export function toDto(boat: Boat): BoatDto { const dto: BoatDto = {}; copy(dto, boat); return dto; }`,
      {
        'copy.ts': `
          import { KEYS } from './file';
          export function copy(to: any, from: any): void { for (const key of KEYS) to[key] = from[key]; }`,
      },
    ],
    [
      "a method behind a source's getter",
      `
      export class Crew {
        first = ''; last = ''; age = 0; rank = '';
        get fullName(): string { return this.join(); }
        join(): string { return this.first« + this.last»; }
      }
      interface CrewDto { fullName: string; age: number; rank: string }
      export function toCrewDto(crew: Crew): CrewDto {
        return { fullName: crew.fullName, age: crew.age, rank: crew.rank };
      }`,
    ],
    [
      'a method that fills a kept target later',
      `
      export class Dock {
        kept: BoatDto = {};
        load(boat: Boat): void { this.kept = { name: boat.name, berth: boat.berth }; }
        hoist(flag: string): void { void flag; «this.kept.flag = flag;» }
      }`,
    ],
    [
      'a list that makes a function one of several steps',
      `
      function fill(dto: BoatDto, boat: Boat): void { dto.name = boat.name; dto.berth = boat.berth; }
      export function steps(): unknown { return [«fill»]; }`,
    ],
    [
      'a directive that reaches a whole class',
      `
      «// lost-fields-ignore flag→// lost-fields-ignore berth»
      export class Mapper {
        toDto(boat: Boat): BoatDto { return { name: boat.name, berth: boat.berth }; }
      }`,
    ],
    [
      "a caller that leaves a helper's directive with nothing to excuse",
      `
      // lost-fields-ignore flag
      function fill(dto: BoatDto, boat: Boat): void { dto.name = boat.name; }
      export function toDto(boat: Boat): BoatDto {
        const dto: BoatDto = { berth: boat.berth«, flag: boat.flag» };
        fill(dto, boat);
        return dto;
      }`,
    ],
  ])('%s', (_name, code, others) => {
    const { matters, traced } = editBackAndForth(project(code, others));
    expect(matters).toBe(true);
    expect(traced).not.toContain('toBuoyDto');
  });
});

describe('an edit that may change a type has the whole file analysed', () => {
  const FROM_MADE = `
    export function describe(): BoatDto { const made = make(); return { name: made.name, berth: made.berth }; }`;
  test.each<[string, string, Record<string, string>?]>([
    [
      'in a function without a return type',
      `declare function load<T>(make: () => T): T;
      const build = () => { return { name: 'Ada', berth: 1«, flag: 'red'» }; };
      const make = () => load(build);${FROM_MADE}`,
    ],
    [
      'in a constructor that gives a property its type',
      `class Dock { boat; constructor(boat: Boat) { this.boat = boat« as Omit<Boat, 'flag'>»; } }
      declare function make(): Dock['boat'];${FROM_MADE}`,
    ],
    [
      'to an assignment that ends a narrowing',
      `let moored: Boat | { name: string; berth: number; cargo: number } = { name: 'Ada', berth: 1, flag: 'red' };
      export function clear(): void { «moored = { name: '', berth: 0, cargo: 0 };» }
      const get = () => moored;
      declare const make: typeof get;${FROM_MADE}`,
    ],
    [
      'to a tag',
      `class Barge { name = ''; berth = 0;
        /** «@deprecated» */
        flag = '' }
      declare function make(): Barge;${FROM_MADE}`,
    ],
    ['that adds to an interface', `${LOSES_FLAG}\n«export interface Boat { mast: number }»`],
    [
      'that exports a name for which another file waits',
      `import type { Barge } from './barge';
      «export interface Flagged { flag: string }»
      declare function make(): Barge;${FROM_MADE}`,
      {
        'barge.ts': `
          import type { Flagged } from './file';
          export interface Barge extends Flagged { name: string; berth: number }`,
      },
    ],
    [
      'in another file',
      `import { make } from './make';${FROM_MADE}`,
      { 'make.ts': 'export declare function make(): { name: string; berth: number«; flag: string» };' },
    ],
  ])('%s', (_name, code, others) => {
    const { matters, traced } = editBackAndForth(project(code, others));
    expect(matters).toBe(true);
    expect(traced.filter((name) => name === 'toBuoyDto')).toHaveLength(2);
  });
});

describe('an edit that changes no report traces nothing', () => {
  test.each([
    ['a comment', `«/** Sent to the harbour master. */»\n  export const PORT = 'Oban';${LOSES_FLAG}`],
    ['a new constant', `«export const PORT = 'Oban';»\n  export const QUAY = 1;${LOSES_FLAG}`],
    ['a test', `declare function it(run: () => void): void;\n  it(() => { «void 1;» });${LOSES_FLAG}`],
    ['a typed variable', `export const open: () => void = () => { «void 1;» };${LOSES_FLAG}`],
    ['a method', `export namespace Port { export class Dock { open(): void { «void 1;» } } }${LOSES_FLAG}`],
  ])('%s', (_name, code) => {
    expect(editBackAndForth(project(code))).toEqual({ matters: false, traced: [] });
  });
});

test('a new function is offered in the suggestions of other code', () => {
  const { matters } = editBackAndForth(`
    interface Port { name: string; quays: number; opened: Date }
    interface PortDto { name: string; quays: number; opened?: { iso: string } }
    export function toPortDto(port: Port): PortDto {
      return { name: port.name, quays: port.quays };
    }
    «function stamp(date: Date): { iso: string } { return { iso: date.toISOString() }; }»`);
  expect(matters).toBe(true);
});

test('ESLint gets the same messages and suggestions while a function is typed, whichever rules are on', () => {
  const steps = ['', 'const a = 1;', 'const a = 1;\n\n', 'const a = { name: boat.name };', 'toDto(boat).flag = "";'];
  const versions = [...steps, ...steps].map((body, index) => ({
    sources: project(`\n  export function moor(boat: Boat): void {${body}}${LOSES_FLAG}`),
    options: { rules: { 'lost-fields/no-lost-fields': index === 7 ? 'off' : 'error' } } as const,
  }));
  const afresh = versions.map(({ sources, options }) => lint(sources, options));
  let program = createProgram('');
  const edited = versions.map(({ sources, options }) =>
    lintProgram((program = createProgram(sources, {}, program)), options),
  );
  expect(edited).toEqual(afresh);
  expect(edited.map(({ length }) => length)).toEqual([2, 2, 2, 2, 1, 2, 2, 0, 2, 1]);
});

test('deleting any part of a case, and putting it back, gives the reports of a fresh analysis', () => {
  const edits = fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...ALL_CASES), edits, fc.boolean(), ({ sources, options }, picks, isWide) => {
      const review = openEditor(isWide ? 'all' : 'converters', options);
      const deletions = deletionsOf(sources);
      const versions = picks.flatMap((pick) => [deletions[pick % deletions.length] ?? sources, sources]);
      for (const { reviewed, afresh } of [sources, sources, ...versions].map(review)) expect(reviewed).toEqual(afresh);
    }),
    { seed: SEED, numRuns: 100, endOnFailure: true },
  );
});
