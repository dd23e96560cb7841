import type { Library } from '../library.js';

export const protobuf: Library = {
  typeTagFields: ['$typeName', '$unknown'],
  wrapperTypes: ['PartialMessage', 'PlainMessage', 'MessageInit', 'MessageInitShape'],
};
