import type { Library } from '../library.js';

export const zod: Library = {
  parsingCalls: ['parse', 'safeParse', 'parseAsync', 'safeParseAsync'],
  schemaInputKeys: ['_input'],
};
