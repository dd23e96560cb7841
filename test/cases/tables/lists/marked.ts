// These are here so that they also run on the oldest compiler and on the native one.
import { twins } from '../../case.js';

const MODEL = 'export interface Berth { deck: number; cabin: string; note?: string }';
const missingFrom = (place: string) => [`\`note\` is missing: \`Berth\` has it, but ${place}.`];
const FUEL = "export enum Fuel { Gas = 'gas', Wood = 'wood', Coal = 'black-coal' }";
const lacksCoal = (place: string, name = 'Coal') => [`\`${name}\` is missing: \`Fuel\` has it, but ${place}.`];

const keyOf = (name: string, body: string) =>
  twins(
    name,
    missingFrom('`keyOf` does not read it'),
    `${MODEL}
    const show = (berth: Berth) => JSON.stringify(berth);
    // lost-fields-all Berth
    export function keyOf(berth: Berth) { ${body} }`,
  );

export default [
  twins('keys under lost-fields-all', missingFrom('this list of keys in `KEYS` does not'), {
    'file.ts': `const BASE = ['deck', «'note'»];\n// lost-fields-all Berth\nexport const KEYS = [...BASE, 'cabin'];`,
    'berth.ts': MODEL,
  }),
  twins('a function under lost-fields-all', missingFrom('`keyOf` does not read it'), {
    'file.ts': `import type { Berth } from './berth';
      const rest = (berth: Berth) => berth.cabin «+ berth.note»;
      // lost-fields-all Berth
      export const keyOf = (berth: Berth) => berth.deck + rest(berth);`,
    'berth.ts': MODEL,
  }),
  twins(
    'a comparison under lost-fields-all',
    missingFrom('`same` does not read it'),
    `${MODEL}
    // lost-fields-all Berth
    export const same = (a: Berth, b: Berth) => a.deck === b.deck && a.cabin === b.cabin «&& a.note === b.note»;`,
  ),
  keyOf('JSON with a list of keys', "return JSON.stringify(berth, ['deck', 'cabin', «'note'»]);"),
  keyOf(
    'JSON in an error',
    'if (!berth.deck) throw new Error(JSON.stringify(berth)); return berth.cabin «+ berth.note»;',
  ),
  keyOf('a helper in an error', 'if (!berth.deck) throw new Error(show(berth)); return berth.cabin «+ berth.note»;'),
  keyOf('the object that is assigned to', 'Object.assign(berth, {}); return berth.deck + berth.cabin «+ berth.note»;'),
  twins('the members of an enum', lacksCoal('this list of keys in `SOLD` does not'), {
    'file.ts': `import { Fuel } from './fuel';\n// lost-fields-all Fuel\nexport const SOLD = [Fuel.Gas, Fuel.Wood, «Fuel.Coal»];`,
    'fuel.ts': FUEL,
  }),
  twins('the values of an enum that is not imported', lacksCoal('this list of keys in `SOLD` does not'), {
    'file.ts': `// lost-fields-all Fuel\nexport const SOLD = ['gas', 'wood', «'black-coal'»];`,
    'fuel.ts': FUEL,
  }),
  twins(
    'a map from a numeric enum',
    lacksCoal('this object in `PRICES` does not'),
    `enum Fuel { Gas, Wood, Coal }
    // lost-fields-all Fuel
    export const PRICES = { [Fuel.Gas]: 1, [Fuel.Wood]: 2, «[Fuel.Coal]: 3» };`,
  ),
  twins(
    'a switch whose result is another member',
    lacksCoal('this switch in `next` does not'),
    `${FUEL}
    // lost-fields-all Fuel
    export function next(fuel: Fuel) {
      switch (fuel) { case Fuel.Gas: return Fuel.Coal; case Fuel.Wood: «case Fuel.Coal:» default: return Fuel.Gas; }
    }`,
  ),
  twins(
    'tests on a union of strings',
    lacksCoal('`priceOf` does not read it', 'coal'),
    `type Fuel = 'gas' | 'wood' | 'coal';
    // lost-fields-all Fuel
    export function priceOf(fuel: Fuel) {
      if (fuel === 'gas') return fuel.length;
      return fuel === 'wood' «|| fuel === 'coal'» ? 2 : 0;
    }`,
  ),
  twins(
    'descriptors of a union of strings',
    lacksCoal('this list of descriptors in `OPTIONS` does not', 'coal'),
    `type Fuel = 'gas' | 'wood' | 'coal';
    // lost-fields-all Fuel
    export const OPTIONS = [{ value: 'gas', price: 1 }, { value: 'wood', price: 2 }, «{ value: 'coal', price: 3 }»];`,
  ),
];
