import { readFileSync } from 'node:fs';

/** The lines as ESLint counts them. A file that is gone is reported without its source. */
export function sourceLinesOf(filePath: string, text?: string): string[] {
  try {
    return (text ?? readFileSync(filePath, 'utf8')).replace(/^\uFEFF/, '').split(/\r\n|[\r\n\u2028\u2029]/);
  } catch {
    return [];
  }
}
