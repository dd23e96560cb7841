// usage: speed.js [--rounds N] [SECTION…] [PACKAGE…]
// CPU time and peak memory as ratios, on published packages. The method is in docs/speed.md.
import os from 'node:os';
import { parseArgs } from 'node:util';
import { PACKAGES, SECTIONS } from './speed/sections.js';

const { values: flags, positionals } = parseArgs({ options: { rounds: { type: 'string' } }, allowPositionals: true });
const known = [...Object.keys(SECTIONS), ...PACKAGES];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined || !/^[1-9]\d*$/.test(flags.rounds ?? '1')) {
  const problem = unknown === undefined ? '`--rounds` takes a number.' : `\`${unknown}\` is no section or package.`;
  console.error(`${problem}\nusage: npm run bench:speed -- [--rounds N] [${known.join('] [')}]`);
  process.exit(2);
}

/** Those that the command line names, or else all. */
function chosenOf(names) {
  const named = names.filter((name) => positionals.includes(name));
  return named.length > 0 ? named : names;
}

console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
for (const name of chosenOf(Object.keys(SECTIONS))) {
  const start = performance.now();
  console.log(`\n== ${name}`);
  SECTIONS[name]({ packages: chosenOf(PACKAGES), rounds: flags.rounds && Number(flags.rounds) });
  console.log(`${name} took ${Math.round((performance.now() - start) / 1000)} s.`);
}
