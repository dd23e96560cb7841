// How the analysis time of generated code grows with its size.
import ts from 'typescript';
import { analyseFile } from '../../../dist/src/conversions/analyse.js';
import { DEFAULT_SETTINGS } from '../../../dist/src/core/settings/settings.js';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Each type pair has the field `lost`, which no converter carries. */
const pair = (name, fields) => `
  interface ${name} { lost: string; ${times(fields, (n) => `f${n}: string;`)} }
  interface ${name}Dto { lost?: string; ${times(fields, (n) => `f${n}?: string;`)} }`;

const converter = (name, fields) => `${pair(name, fields)}
  export function to${name}(from: ${name}): ${name}Dto { return { ${times(fields, (n) => `f${n}: from.f${n},`)} }; }`;

const chain = (name, depth) => `${pair(name, depth)}
  ${times(depth, (n) => `function fill${name}x${n}(dto: ${name}Dto, from: ${name}) { dto.f${n} = from.f${n}; ${n + 1 < depth ? `fill${name}x${n + 1}(dto, from);` : ''} }`)}
  export function to${name}(from: ${name}): ${name}Dto { const dto: ${name}Dto = {}; fill${name}x0(dto, from); return dto; }`;

/** Only the writer shows that the reader loses a field. */
const roundTrip = (name, fields) => `
  interface ${name} { lost?: string; ${times(fields, (n) => `f${n}: string;`)} }
  export function write${name}(from: ${name}): Record<string, unknown> { return { k: from.lost, ${times(fields, (n) => `k${n}: from.f${n},`)} }; }
  export function read${name}(row: Record<string, any>): ${name} { return { ${times(fields, (n) => `f${n}: row.k${n},`)} }; }`;

/** Each file calls the one before it, and all spell the same fields, which is the worst for a search by name. */
const linkedFile = (n) => `${converter(`Item${n}`, 8)} ${roundTrip(`Row${n}`, 8)}
  ${n > 0 ? `import { toItem${n - 1} } from './${n - 1}'; export const show = (json: string) => toItem${n - 1}(JSON.parse(json));` : ''}`;

const COPIES = 20;
const ROUNDS = 4;
/** A short run is more easily disturbed, and a slow one would flatter the ratio. */
const SMALL_RUNS = 4;
const SHAPES = {
  converters: { size: 100, findings: (size) => size, files: (size) => [times(size, (n) => converter(`Item${n}`, 8))] },
  'round trips': {
    size: 50,
    findings: (size) => size,
    files: (size) => [times(size, (n) => roundTrip(`Item${n}`, 8))],
  },
  files: {
    size: 50,
    findings: (size) => 2 * size,
    files: (size) => Array.from({ length: size }, (_, n) => linkedFile(n)),
  },
  fields: { size: 50, findings: () => COPIES, files: (size) => [times(COPIES, (n) => converter(`Item${n}`, size))] },
  'helper depth': { size: 8, findings: () => COPIES, files: (size) => [times(COPIES, (n) => chain(`Item${n}`, size))] },
};

const options = { strict: true, lib: ['lib.es2022.d.ts'], types: [] };
const disk = ts.createCompilerHost(options, true);
const libraries = new Map();

function programOf(texts) {
  const sources = new Map(texts.map((text, n) => [`/generated/${n}.ts`, text]));
  const getSourceFile = (name, version) => {
    if (sources.has(name)) return ts.createSourceFile(name, sources.get(name), version, true);
    if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
    return libraries.get(name);
  };
  const fileExists = (name) => sources.has(name);
  return ts.createProgram([...sources.keys()], options, {
    ...disk,
    getSourceFile,
    fileExists,
    directoryExists: undefined,
  });
}

function analysisTime({ files, findings }, size) {
  const program = programOf(files(size));
  const sources = program.getRootFileNames().map((name) => program.getSourceFile(name));
  program.getTypeChecker();
  globalThis.gc();
  // CPU time would count the threads that are still sweeping and optimising, which outweigh a short run.
  const start = performance.now();
  const found = sources.flatMap((file) => analyseFile(program, file, DEFAULT_SETTINGS, 'converters').mismatches).length;
  const time = performance.now() - start;
  if (found !== findings(size)) throw new Error(`Expected ${findings(size)} findings, but got ${found}.`);
  return time;
}

const ratios = Object.entries(SHAPES).map(([name, shape]) => {
  const rounds = Array.from({ length: ROUNDS }, () => [
    Math.min(...Array.from({ length: SMALL_RUNS }, () => analysisTime(shape, shape.size))),
    analysisTime(shape, 10 * shape.size),
  ]);
  return [name, Math.min(...rounds.map(([, large]) => large)) / Math.min(...rounds.map(([small]) => small))];
});
console.log(JSON.stringify(Object.fromEntries(ratios)));
