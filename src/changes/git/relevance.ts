import { isLockFile, isSourcePath } from '../../core/paths.js';
import { isReadPath } from '../../syntax/languages/languages.js';

export { isLockFile };

/** Whether a file can bear on a finding. Any JSON file may be a tsconfig's base, or be imported. */
export function isRelevant(file: string): boolean {
  return isSourcePath(file) || /\.jsonc?$/.test(file) || isLockFile(file) || isReadPath(file);
}
