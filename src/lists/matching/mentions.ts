import { cached } from '../../core/cached.js';
import type { Span } from '../../core/span.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Entry, Group } from '../../syntax/group.js';
import { isTextGroup } from '../../syntax/languages/reading.js';
import { spanOfEntries } from '../../syntax/languages/typescript/forms/entries.js';
import { looseName } from '../../syntax/names.js';
import type { Subject } from './subject.js';

/** Names that are further apart than this many characters do not stand together. */
const MAX_GAP = 250;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*(?:-[\p{L}\p{N}_$]+)*/gu;

const occurrencesByFile = new WeakMap<FileRecord, ReadonlyMap<string, readonly Span[]>>();

/** Where a file has each loose name. One file may be asked about hundreds of types. */
function occurrencesIn(source: FileRecord): ReadonlyMap<string, readonly Span[]> {
  return cached(occurrencesByFile, source, () => {
    const words = new Map<string, Span[]>();
    for (const { 0: name, index: start } of source.text.matchAll(WORD))
      cached(words, looseName(name), () => []).push({ start, end: start + name.length });
    return words;
  });
}

/** The values of an `insert` lie outside its list of columns. */
function spansOf(group: Group): Span[] {
  return [group.span, ...(isTextGroup(group) ? group.entries.flatMap(({ parts = [] }) => parts) : [])];
}

/**
 * The runs of text that name siblings close together, outside the groups that are known. They stand for the forms
 * that no reader knows, and are never more than hints.
 */
export function mentionRunsIn(source: FileRecord, subject: Subject, known: readonly Group[]): Group[] {
  const taken = known.flatMap(spansOf).sort((a, b) => a.start - b.start);
  const runs: Entry[][] = [];
  let [next, takenUpTo] = [0, 0];
  const sought = new Set([...subject.spellings.keys(), ...subject.names]);
  const occurrences = occurrencesIn(source);
  const mentions = [...sought].flatMap((name) => occurrences.get(name) ?? []).sort((a, b) => a.start - b.start);
  for (const { start, end } of mentions) {
    for (let span = taken[next]; span && span.start <= start; span = taken[++next])
      takenUpTo = Math.max(takenUpTo, span.end);
    if (start < takenUpTo) continue;
    const entry: Entry = { name: source.text.slice(start, end), span: { start, end }, role: 'names' };
    const run = runs.at(-1);
    if (run && start - (run.at(-1)?.span.end ?? 0) <= MAX_GAP) run.push(entry);
    else runs.push([entry]);
  }
  return runs.map((entries) => ({ form: 'lines', span: spanOfEntries(entries), entries }));
}
