import type { Library } from '../library.js';

export const mikroOrm: Library = {
  storePackages: ['@mikro-orm/core'],
  filterTypes: ['FilterQuery'],
  defaultedColumnTypes: ['Opt'],
  numericKeyDecorators: ['PrimaryKey'],
  generatingOptions: ['onCreate', 'onUpdate', 'version'],
  relationDecorators: ['OneToOne', 'OneToMany', 'ManyToOne', 'ManyToMany'],
  writeHookDecorators: ['BeforeCreate', 'BeforeUpdate'],
  wrapperTypes: ['RequiredEntityData', 'EntityData'],
};
