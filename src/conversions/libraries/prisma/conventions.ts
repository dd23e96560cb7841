import type { Library } from '../library.js';

/** Its client is generated for each project, so the fixture here only has its shape. `test/e2e` generates a real one. */
export const prisma: Library = {
  generatedInputTypes: ['CreateInput', 'UpdateInput'],
  filterKeys: ['where'],
  combiningKeys: ['AND', 'OR'],
  nestedWriteKeys: [
    'connect',
    'connectOrCreate',
    'create',
    'createMany',
    'delete',
    'deleteMany',
    'disconnect',
    'set',
    'update',
    'updateMany',
    'upsert',
  ],
  wrapperTypes: ['Without', 'XOR', 'Exact', 'Subset', 'SelectSubset'],
};
