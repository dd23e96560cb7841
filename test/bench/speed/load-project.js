// Loads and binds the program in the current folder, which any analysis with types has to do first.
import { createRequire } from 'node:module';

// An import would first scan the whole compiler for its exports.
const ts = createRequire(import.meta.url)('typescript');

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, ts.sys);
ts.createProgram(fileNames, options).getTypeChecker();
