import { isReadPath } from '../../syntax/languages/languages.js';
import { listingOf } from './listing.js';
import type { Repository } from './repository.js';

/** The files that the list check reads: those that git tracks or would add. */
export function sourcesOf(repository: Repository): string[] {
  const { tracked, untracked } = listingOf(repository);
  return [...untracked, ...tracked].filter(isReadPath);
}

export function trackedSourcesOf(repository: Repository): string[] {
  return listingOf(repository).tracked.filter(isReadPath);
}
