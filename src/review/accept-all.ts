import { cached } from '../core/cached.js';
import type { Project } from '../projects/project.js';
import { marking, type Rewrite } from './answers.js';
import { countUnreviewed, UNREVIEWED, withoutNeedless } from './unreviewed.js';
import { withItemsWhere, type WorkItem, type Worklist } from './worklist.js';
import { writing } from './write.js';

/** A limit for a file that another program keeps changing. */
const MOST_ROUNDS = 20;

export interface Acceptance {
  fields: number;
  directives: number;
  readonly changed: Set<string>;
}

/** What has been written to a file so far. */
interface Marks {
  readonly original: string;
  text: string;
  /** The field of each marked finding, by the finding's id. */
  readonly fields: Map<string, string>;
}

interface Draft extends Rewrite {
  readonly entry: WorkItem;
  readonly fields: readonly (readonly [string, string])[];
}

/**
 * What is left to mark in a file. A finding that its directive did not excuse gets no second one. After that, it takes
 * back the names that are needless: excusing one field may end the finding about another.
 */
async function draftFor(entry: WorkItem, worklist: Worklist, marks: Marks | undefined): Promise<Draft[]> {
  const questions = await worklist.questionsIn(entry);
  if (!questions) entry.problem = 'it does not parse';
  const fresh = withItemsWhere(questions ?? [], ({ id }) => !marks?.fields.has(id));
  const fields = fresh.flatMap(({ items }) =>
    items.map(({ id, message }) => [id, message.finding?.route?.field ?? ''] as const),
  );
  const marked = marking(fresh, UNREVIEWED);
  if (marked) return [{ ...marked, entry, fields }];
  const analysed = questions && marks && (await worklist.analysisOf(entry));
  const tidied = analysed && withoutNeedless(analysed, [...marks.fields.values()]);
  return tidied ? [{ ...tidied, entry, fields: [] }] : [];
}

/** An excused field counts as carried, which can get another one reported, so this repeats until nothing is. */
async function acceptProject(entries: readonly WorkItem[], worklist: Worklist): Promise<Map<WorkItem, Marks>> {
  const written = new Map<WorkItem, Marks>();
  let pending = entries;
  for (let round = 0; round < MOST_ROUNDS && pending.length > 0; round++) {
    // Nothing is written until every file is read, so that one Program serves the round.
    const drafts: Draft[] = [];
    for (const entry of pending) drafts.push(...(await draftFor(entry, worklist, written.get(entry))));
    if (drafts.length === 0) break;
    await writing(async (write) => {
      for (const { entry, before, after, fields } of drafts) {
        const saving = await write(entry.fileName, before, after);
        if (typeof saving === 'object') entry.problem = saving.problem;
        if (saving !== 'saved') continue;
        const marks = cached(written, entry, () => ({ original: before, text: after, fields: new Map() }));
        marks.text = after;
        for (const [id, field] of fields) marks.fields.set(id, field);
      }
    });
    worklist.forget();
    // A directive in one file may bear on the findings of another.
    pending = [...new Set([...drafts.map(({ entry }) => entry), ...written.keys()])].filter(
      ({ problem }) => problem === undefined,
    );
  }
  return written;
}

/** Marks every finding as unreviewed, and carries nothing. */
export async function acceptAll(worklist: Worklist): Promise<Acceptance> {
  const total: Acceptance = { fields: 0, directives: 0, changed: new Set() };
  const byProject = new Map<Project | undefined, WorkItem[]>();
  for (const entry of worklist.entries)
    if (entry.problem === undefined) cached(byProject, entry.typed?.project, () => []).push(entry);
  // The last project of the run is still parsed.
  for (const entries of [...byProject.values()].reverse()) {
    for (const [{ fileName, open }, { original, text, fields }] of await acceptProject(entries, worklist)) {
      const left = new Set(open.flatMap(({ ids }) => ids));
      total.fields += [...fields.keys()].filter((id) => !left.has(id)).length;
      total.directives += countUnreviewed(text) - countUnreviewed(original);
      if (text !== original) total.changed.add(fileName);
    }
  }
  return total;
}
