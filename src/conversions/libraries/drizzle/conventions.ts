import type { Library } from '../library.js';

export const drizzle: Library = {
  storePackages: ['drizzle-orm'],
  filterKeys: ['where'],
  conflictKeys: ['target'],
  rowWritingCalls: ['values', 'set', 'onDuplicateKeyUpdate'],
  keylessUpsertCalls: ['onDuplicateKeyUpdate'],
  wrapperTypes: ['Simplify'],
};
