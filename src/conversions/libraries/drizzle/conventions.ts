import type { Library } from '../library.js';

export const drizzle: Library = {
  storePackages: ['drizzle-orm'],
  filterKeys: ['where', 'having'],
  conflictKeys: ['target'],
  rowWritingCalls: ['values', 'set', 'onDuplicateKeyUpdate'],
  keylessUpsertCalls: ['onDuplicateKeyUpdate'],
  uniqueColumnCalls: ['primaryKey', 'unique'],
  defaultedColumnTypes: ['HasDefault', 'HasRuntimeDefault', 'HasGenerated', 'IsIdentity'],
  wrapperTypes: ['Simplify'],
};
