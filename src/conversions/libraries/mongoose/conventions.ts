import type { Library } from '../library.js';

export const mongoose: Library = {
  storePackages: ['mongoose'],
  filterTypes: ['FilterQuery', 'RootFilterQuery'],
  wrapperTypes: ['AnyKeys', 'AnyObject', 'UpdateQuery'],
};
