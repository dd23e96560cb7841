// usage: node --expose-gc --single-threaded scaling.js
// How the time to analyse conversions grows with the size of generated code.
import ts from 'typescript';
import { analyseFile } from '../../../dist/src/conversions/analyse.js';
import { DEFAULT_SETTINGS } from '../../../dist/src/core/settings/settings.js';
import { lines, printGrowth, range, timed } from './growth.js';

/** Each type pair has the field `lost`, which no converter carries. */
const pair = (name, fields) => `
  interface ${name} { lost: string; ${lines(fields, (n) => `f${n}: string;`)} }
  interface ${name}Dto { lost?: string; ${lines(fields, (n) => `f${n}?: string;`)} }`;

const converter = (name, fields) => `${pair(name, fields)}
  export function to${name}(from: ${name}): ${name}Dto { return { ${lines(fields, (n) => `f${n}: from.f${n},`)} }; }`;

const chain = (name, depth) => `${pair(name, depth)}
  ${lines(depth, (n) => `function fill${name}x${n}(dto: ${name}Dto, from: ${name}) { dto.f${n} = from.f${n}; ${n + 1 < depth ? `fill${name}x${n + 1}(dto, from);` : ''} }`)}
  export function to${name}(from: ${name}): ${name}Dto { const dto: ${name}Dto = {}; fill${name}x0(dto, from); return dto; }`;

/** Only the writer shows that the reader loses a field. */
const roundTrip = (name, fields) => `
  interface ${name} { lost?: string; ${lines(fields, (n) => `f${n}: string;`)} }
  export function write${name}(from: ${name}): Record<string, unknown> { return { k: from.lost, ${lines(fields, (n) => `k${n}: from.f${n},`)} }; }
  export function read${name}(row: Record<string, any>): ${name} { return { ${lines(fields, (n) => `f${n}: row.k${n},`)} }; }`;

/** Each file calls the one before it, and all spell the same fields, which is the worst for a search by name. */
const linkedFile = (n) => `${converter(`Item${n}`, 8)} ${roundTrip(`Row${n}`, 8)}
  ${n > 0 ? `import { toItem${n - 1} } from './${n - 1}'; export const show = (json: string) => toItem${n - 1}(JSON.parse(json));` : ''}`;

const COPIES = 20;
const SHAPES = {
  'converters in a file': {
    size: 100,
    findings: (size) => size,
    files: (size) => [lines(size, (n) => converter(`Item${n}`, 8))],
  },
  'round trips in a file': {
    size: 50,
    findings: (size) => size,
    files: (size) => [lines(size, (n) => roundTrip(`Item${n}`, 8))],
  },
  files: {
    size: 50,
    findings: (size) => 2 * size,
    files: (size) => range(size).map(linkedFile),
  },
  'fields of a type': {
    size: 50,
    findings: () => COPIES,
    files: (size) => [lines(COPIES, (n) => converter(`Item${n}`, size))],
  },
  'depth of helpers': {
    size: 8,
    findings: () => COPIES,
    files: (size) => [lines(COPIES, (n) => chain(`Item${n}`, size))],
  },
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

async function analysisTime({ files, findings }, size) {
  const program = programOf(files(size));
  const sources = program.getRootFileNames().map((name) => program.getSourceFile(name));
  program.getTypeChecker();
  const analyse = (file) => analyseFile(program, file, DEFAULT_SETTINGS, 'converters').mismatches;
  const [time, found] = await timed(() => sources.flatMap(analyse).length);
  if (found !== findings(size)) throw new Error(`Expected ${findings(size)} findings, but got ${found}.`);
  return time;
}

await printGrowth(SHAPES, analysisTime);
