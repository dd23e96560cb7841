import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from './corpus.js';

/** Gives a function that builds a tsconfig's Program with some files' texts replaced, sharing all the others. */
export function programBuilder(configFile) {
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const folder = path.dirname(configFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder, undefined, configFile);
  const host = ts.createCompilerHost(options, true);
  // Imports must not resolve to this repository's own packages, which lie above the corpus.
  const outOfReach = path.join(fs.realpathSync(REPOSITORY), 'node_modules');
  const disk = { ...host, fileExists: (name) => !path.resolve(name).startsWith(outOfReach) && host.fileExists(name) };
  const parsed = new Map();
  let oldProgram;
  return (texts = new Map()) => {
    const getSourceFile = (name, version) => {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version, true);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    };
    oldProgram = ts.createProgram({ rootNames: fileNames, options, host: { ...disk, getSourceFile }, oldProgram });
    return oldProgram;
  };
}
