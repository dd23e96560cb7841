import type { Declaration, DeclaredField } from '../group.js';

/** A block ends at the first brace that starts a line, since a default value may hold others. */
const MODEL = /^([ \t]*(?:model|type|view)[ \t]+)(\w+)[ \t]*\{([^]*?)^[ \t]*\}/gm;
const FIELD = /^([ \t]*)([A-Za-z]\w*)[ \t]+(\w+(?:\[\])?)(\??)/gm;

export function isPrismaPath(filePath: string): boolean {
  return filePath.endsWith('.prisma');
}

function fieldsIn(body: string, offset: number): DeclaredField[] {
  return [...body.matchAll(FIELD)].map(({ 1: indent = '', 2: name = '', 3: type = '', 4: mark, index }) => {
    const start = offset + index + indent.length;
    const span = { start, end: start + name.length };
    return { name, span, role: 'names', type, isOptional: mark === '?', isPrivate: false };
  });
}

export function prismaModelsIn(filePath: string, text: string): Declaration[] {
  return [...text.matchAll(MODEL)].map(({ 0: block, 1: keyword = '', 2: name = '', 3: body = '', index }) => ({
    name,
    kind: 'model',
    filePath,
    form: 'schema',
    span: { start: index + keyword.length, end: index + block.length },
    entries: fieldsIn(body, index + block.indexOf('{') + 1),
  }));
}
