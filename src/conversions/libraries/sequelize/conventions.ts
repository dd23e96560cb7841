import type { Library } from '../library.js';

/** With the decorators of sequelize-typescript. */
export const sequelize: Library = {
  storePackages: ['sequelize', 'sequelize-typescript'],
  filterTypes: ['WhereOptions'],
  filterKeys: ['where'],
  writeHookDecorators: ['BeforeCreate', 'BeforeUpdate', 'BeforeSave'],
};
