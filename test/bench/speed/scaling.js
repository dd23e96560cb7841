// How the analysis time of generated code grows with its size.
import ts from 'typescript';
import { analyseFile } from '../../../dist/src/analyse.js';
import { DEFAULT_SETTINGS } from '../../../dist/src/settings/settings.js';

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

const COPIES = 20;
const SHAPES = {
  converters: { size: 200, findings: (size) => size, code: (size) => times(size, (n) => converter(`Item${n}`, 8)) },
  fields: { size: 100, findings: () => COPIES, code: (size) => times(COPIES, (n) => converter(`Item${n}`, size)) },
  'helper depth': { size: 8, findings: () => COPIES, code: (size) => times(COPIES, (n) => chain(`Item${n}`, size)) },
};

const options = { strict: true, lib: ['lib.es2022.d.ts'], types: [] };
const disk = ts.createCompilerHost(options, true);
const libraries = new Map();

function analysisTime({ code, findings }, size) {
  const file = ts.createSourceFile('generated.ts', code(size), ts.ScriptTarget.Latest, true);
  const getSourceFile = (name, version) => {
    if (name !== file.fileName && !libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
    return libraries.get(name) ?? file;
  };
  const program = ts.createProgram([file.fileName], options, { ...disk, getSourceFile });
  program.getTypeChecker();
  globalThis.gc();
  const start = process.cpuUsage();
  const found = analyseFile(program, file, DEFAULT_SETTINGS, 'converters').findings.length;
  const { user, system } = process.cpuUsage(start);
  if (found !== findings(size)) throw new Error(`Expected ${findings(size)} findings, but got ${found}.`);
  return user + system;
}

const ratios = Object.entries(SHAPES).map(([name, shape]) => {
  const rounds = Array.from({ length: 25 }, () => [
    analysisTime(shape, shape.size),
    analysisTime(shape, 10 * shape.size),
  ]);
  return [name, Math.min(...rounds.map(([, large]) => large)) / Math.min(...rounds.map(([small]) => small))];
});
console.log(JSON.stringify(Object.fromEntries(ratios)));
