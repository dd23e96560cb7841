import type { Library } from '../library.js';

export const mikroOrm: Library = {
  storePackages: ['@mikro-orm/core'],
  filterTypes: ['FilterQuery'],
  numericKeyDecorators: ['PrimaryKey'],
  writeHookDecorators: ['BeforeCreate', 'BeforeUpdate'],
  wrapperTypes: ['RequiredEntityData', 'EntityData'],
};
