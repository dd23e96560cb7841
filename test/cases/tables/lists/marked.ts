// These are here so that they also run on the oldest compiler and on the native one.
import { twins } from '../../case.js';

const MODEL = 'export interface Berth { deck: number; cabin: string; note?: string }';
const missingFrom = (place: string) => [`\`note\` is missing: \`Berth\` has it, but ${place}.`];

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
];
