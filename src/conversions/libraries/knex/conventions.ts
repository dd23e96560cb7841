import type { Library } from '../library.js';

export const knex: Library = {
  storePackages: ['knex'],
  filterKeys: ['where', 'andWhere', 'orWhere'],
  conflictKeys: ['onConflict'],
  rowWritingCalls: ['insert', 'merge'],
};
