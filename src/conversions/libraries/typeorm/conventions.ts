import type { Library } from '../library.js';

export const typeorm: Library = {
  storePackages: ['typeorm'],
  filterTypes: ['FindOptionsWhere'],
  filterKeys: ['where', 'andWhere', 'orWhere'],
  rowWritingCalls: ['values', 'set'],
  plainColumnDecorators: ['Column', 'PrimaryColumn'],
  writeHookDecorators: ['BeforeInsert', 'BeforeUpdate'],
  wrapperTypes: ['DeepPartial', 'QueryDeepPartialEntity', '_QueryDeepPartialEntity'],
};
