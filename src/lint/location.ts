import path from 'node:path';
import type { Location } from '../core/checklist.js';
import type ts from '../core/typescript.cjs';

export function locationIn(file: ts.SourceFile, offset: number): Location {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return { filePath: path.resolve(file.fileName), line: line + 1, column: character + 1 };
}
