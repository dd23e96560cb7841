import { isReadPath } from '../../syntax/languages/languages.js';
import type { Repository } from './repository.js';

/** The files that the list check reads: those that git tracks or would add. */
export function sourcesOf(repository: Repository): string[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--exclude=node_modules'];
  // A file with a conflict is listed once for each side.
  return [...new Set(repository.fields(args))].map((name) => repository.pathOf(name)).filter(isReadPath);
}
