// A feature is a commit that adds a few fields to a type, and writes them in other places too.
import { introduces, modifiedFiles, readChange, withHunks } from './changes.js';
import { isExpected } from './forms.js';
import { gainsIn, mayGain } from './gains.js';
import { placesIn } from './places.js';

const MAX_SEARCHED_COMMITS = 3000;
/** A larger commit does several things at once. */
const MAX_FILES = 40;
const MAX_FIELDS = 3;

/** A person starts at the table, or else at the widest type. */
function byLikelyStart(a, b) {
  return b.isTable - a.isTable || b.siblings.length - a.siblings.length;
}

/** For each new field, its first declaration and the hunk that adds it there. */
function originsAmong(gains) {
  const origins = new Map();
  for (const gain of gains.toSorted(byLikelyStart)) {
    const { name, line, change } = gain;
    const hunk = change.hunks.find((each) => each.newLine > line && introduces(each, name));
    if (!origins.has(name)) origins.set(name, { ...gain, hunk });
  }
  return [...origins.values()];
}

/** Reads the files that are not among the `known` changes yet. */
async function readChanges(copy, files, known = []) {
  const changes = [];
  for (const each of files)
    changes.push(known.find(({ file }) => file === each.file) ?? (await readChange(copy, each)));
  return changes.filter(Boolean);
}

async function featureOf(copy, commit, under) {
  const modified = await modifiedFiles(copy, commit, under);
  if (modified.length < 2 || modified.length > MAX_FILES) return undefined;
  const available = await copy.available(modified);
  const files = available.length > 0 ? await withHunks(copy, commit, available) : [];
  const declaring = await readChanges(copy, files.filter(mayGain));
  const gains = declaring.flatMap(gainsIn);
  const origins = originsAmong(gains);
  if (origins.length === 0 || origins.length > MAX_FIELDS || origins.some(({ hunk }) => !hunk)) return undefined;

  const hasField = ({ hunks }) => hunks.some((hunk) => origins.some(({ name }) => introduces(hunk, name)));
  const changes = await readChanges(copy, files.filter(hasField), declaring);
  const places = origins.flatMap((origin) => {
    const siblings = new Set(gains.flatMap((gain) => (gain.name === origin.name ? gain.siblings : [])));
    return changes.flatMap((change) => placesIn(change, origin, siblings));
  });
  return places.some(isExpected) ? { commit, changes, origins, places } : undefined;
}

/** The features of a history, from the latest. A merge has no one diff, and the start of a shallow history has none. */
export async function* featuresIn(copy, { under }) {
  const range = ['--no-merges', '--min-parents=1', `--max-count=${MAX_SEARCHED_COMMITS}`, copy.head];
  const commits = await copy.git(['rev-list', ...range, '--', under]);
  for (const commit of commits.match(/\w+/g) ?? []) {
    const feature = await featureOf(copy, commit, under);
    if (feature) yield feature;
  }
}
