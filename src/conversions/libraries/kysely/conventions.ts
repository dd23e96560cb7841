import type { Library } from '../library.js';

export const kysely: Library = {
  storePackages: ['kysely'],
  filterTypes: ['FilterObject'],
  filterKeys: ['where', 'having'],
  conflictKeys: ['onConflict', 'column', 'columns'],
  rowWritingCalls: ['values', 'set', 'doUpdateSet', 'onDuplicateKeyUpdate'],
  keylessUpsertCalls: ['onDuplicateKeyUpdate'],
  wrapperTypes: [
    'Selectable',
    'Insertable',
    'Updateable',
    'Selection',
    'AllSelection',
    'InsertObject',
    'InsertObjectOrList',
    'UpdateObject',
    'UpdateObjectExpression',
    'SimplifyResult',
    'SimplifySingleResult',
  ],
};
