import type { Library } from '../library.js';

/** With the decorators of sequelize-typescript. */
export const sequelize: Library = {
  storePackages: ['sequelize', 'sequelize-typescript'],
  filterTypes: ['WhereOptions'],
  filterKeys: ['where'],
  defaultedColumnTypes: ['CreationOptional'],
  generatedColumnDecorators: ['AutoIncrement', 'CreatedAt', 'UpdatedAt', 'DeletedAt'],
  relationDecorators: ['HasOne', 'HasMany', 'BelongsTo', 'BelongsToMany'],
  writeHookDecorators: ['BeforeCreate', 'BeforeUpdate', 'BeforeSave'],
};
