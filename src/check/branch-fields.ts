import { readFileSync } from 'node:fs';
import { readChange } from '../changes/git/change.js';
import { Repository } from '../changes/git/repository.js';
import { sourcesOf } from '../changes/git/sources.js';
import type { Options } from '../core/options.js';
import { canonical, isInside, isSourcePath } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { counted, listed } from '../core/words.js';
import { ConfigFiles } from '../projects/config/config-files.js';

/** Where the default branch may be, the likeliest first. */
const DEFAULT_BRANCHES = [
  'remotes/origin/HEAD',
  'remotes/origin/main',
  'remotes/origin/master',
  'heads/main',
  'heads/master',
];
/** A branch that differs in more files is far from that ref, and reading them would hold up a run that has no news. */
const MOST_FILES = 200;

/** The `since` setting. Loading an ESLint config takes seconds, so one that does not have the word is not loaded. */
async function configuredRef(repository: Repository, options: Options): Promise<string | undefined> {
  const configFile = new ConfigFiles().nearest(options.cwd);
  if (!configFile || !/\bsince['"]?\s*[:,}]/.test(readFileSync(configFile.path, 'utf8'))) return undefined;
  const configs = new (await import('../projects/config/configs.js')).Configs(options);
  try {
    const cwd = canonical(options.cwd);
    configs.knownFiles = sourcesOf(repository).filter((file) => isSourcePath(file) && isInside(cwd, file));
    for (const file of configs.knownFiles.slice(0, MOST_FILES)) {
      const since = (await configs.forFile(file, true))?.settings.since;
      if (since !== undefined && since !== 'HEAD') return since;
    }
    return undefined;
  } finally {
    configs.close();
  }
}

function defaultBranchOf(repository: Repository): string | undefined {
  const refs = DEFAULT_BRANCHES.map((name) => `refs/${name}`);
  const lines = repository.ask(['for-each-ref', '--format=%(refname) %(refname:short) %(symref:short)', ...refs]);
  const known = (lines?.split('\n') ?? []).map((line) => line.trim().split(' '));
  return refs.flatMap((ref) => known.find(([name]) => name === ref)?.at(-1) ?? [])[0];
}

async function pointerFor(options: Options): Promise<string[]> {
  const repository = new Repository(options.cwd);
  const ref = (await configuredRef(repository, options)) ?? defaultBranchOf(repository);
  if (ref === undefined) return [];
  const files = repository.ask(['diff', '--name-only', '--no-renames', '--end-of-options', `${ref}...HEAD`, '--']);
  if (!files || files.split('\n').length > MOST_FILES) return [];
  const change = readChange(options.cwd, { kind: 'since', ref });
  if (!('bases' in change)) return [];
  (await import('../projects/compiler/chosen.js')).chooseCompiler(options);
  const { newFieldsIn, quotedNameOf } = await import('./new-fields-in.js');
  const names = newFieldsIn(change).map(quotedNameOf);
  if (names.length === 0) return [];
  const command = `\`--since ${ref}\` lists the places`;
  return [`This branch has committed ${counted(names.length, 'new field')} (${listed(names)}). ${command}.`];
}

/** Someone who has committed a new field already would take the silence of `--changed` for a pass. */
export async function pointerToBranch(options: Options): Promise<string[]> {
  try {
    return await pointerFor(options);
  } catch (error) {
    // A ref that is missing, as in a shallow clone, is no fault of this change.
    if (error instanceof UsageError) return [];
    throw error;
  }
}
