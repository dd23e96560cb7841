import { cached } from '../core/cached.js';
import type { Project } from '../projects/project.js';
import { marking, type Rewrite } from './answers.js';
import { save } from '../edits/save.js';
import { countUnreviewed, UNREVIEWED } from './unreviewed.js';
import type { Entry, Worklist } from './worklist.js';

/** Only a file that something else keeps changing gets this far. */
const MOST_ROUNDS = 20;

export interface Acceptance {
  fields: number;
  directives: number;
  readonly changed: Set<string>;
}

interface Draft extends Rewrite {
  readonly entry: Entry;
  readonly ids: readonly string[];
}

/** What is left to mark in a file. A finding that its directive did not excuse gets no second one. */
async function draftFor(entry: Entry, worklist: Worklist, marked: ReadonlySet<string>): Promise<Draft[]> {
  const questions = await worklist.questionsIn(entry);
  if (!questions) entry.problem = 'it does not parse';
  const fresh = (questions ?? []).map((question) => ({
    ...question,
    items: question.items.filter(({ id }) => !marked.has(entry.fileName + id)),
  }));
  const rewrite = marking(fresh, UNREVIEWED);
  const ids = fresh.flatMap(({ items }) => items.map(({ id }) => entry.fileName + id));
  return rewrite ? [{ ...rewrite, entry, ids }] : [];
}

/** An excused field counts as carried, which may bring another to light, so this goes on until nothing is reported. */
async function acceptProject(entries: readonly Entry[], worklist: Worklist, total: Acceptance): Promise<void> {
  const marked = new Set<string>();
  let pending = entries;
  for (let round = 0; round < MOST_ROUNDS && pending.length > 0; round++) {
    // Nothing is written until every file is read, so that one Program serves the round.
    const drafts: Draft[] = [];
    for (const entry of pending) drafts.push(...(await draftFor(entry, worklist, marked)));
    for (const { entry, before, after, ids } of drafts) {
      const saving = save(entry.fileName, before, after);
      if (typeof saving === 'object') entry.problem = saving.problem;
      if (saving !== 'saved') continue;
      for (const id of ids) marked.add(id);
      total.directives += countUnreviewed(after) - countUnreviewed(before);
      total.changed.add(entry.fileName);
    }
    pending = drafts.map(({ entry }) => entry).filter(({ problem }) => problem === undefined);
  }
  total.fields += marked.size;
}

/** Marks every finding as unreviewed, and carries nothing. */
export async function acceptAll(worklist: Worklist): Promise<Acceptance> {
  const total: Acceptance = { fields: 0, directives: 0, changed: new Set() };
  const byProject = new Map<Project, Entry[]>();
  for (const entry of worklist.entries)
    if (entry.problem === undefined) cached(byProject, entry.project, () => []).push(entry);
  // The last project of the run is still parsed.
  for (const entries of [...byProject.values()].reverse()) await acceptProject(entries, worklist, total);
  return total;
}
