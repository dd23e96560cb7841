// What the sources get for `typescript.cjs` under test: the real compiler, which parses its own library only once.
import path from 'node:path';
import ts from 'typescript';
import { cached } from '../../src/core/cached.js';

const LIBRARY_FOLDER = path.dirname(ts.getDefaultLibFilePath({}));

const libraryFiles = new Map<string, ts.SourceFile>();

const createSourceFile: typeof ts.createSourceFile = (name, text, how, ...rest) => {
  const parse = () => ts.createSourceFile(name, text, how, ...rest);
  if (path.relative(LIBRARY_FOLDER, path.dirname(name)) !== '') return parse();
  return cached(libraryFiles, JSON.stringify([name, text.length, how, rest]), parse);
};

export default { ...ts, createSourceFile };
