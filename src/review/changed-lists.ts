import type { Base, Change } from '../changes/git/change.js';
import { codebaseOf } from '../changes/git/codebases.js';
import { searchChange } from '../changes/new-fields.js';
import { once } from '../core/cached.js';
import type { Finding } from '../core/finding.js';
import type { Span } from '../core/span.js';
import { lintLists } from '../lint/lint-lists.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { type FieldPlaces, type Place, placesOf } from '../lists/places.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { isUnanswered, listFindingAt } from '../report/list-findings.js';
import { neighbourSpanOf } from '../report/list-suggestions.js';
import type { Codebase } from '../syntax/codebase.js';
import { looseNamesOf } from '../syntax/languages/typescript/forms/entries.js';
import { looseName } from '../syntax/names.js';
import { itemsAmong, type ListQuestion, listQuestionsOf } from './questions.js';

function focusOf(place: Place, { subject }: FieldPlaces, { route }: Finding): Span {
  const oldName = route?.verdict === 'stale' ? looseName(route.field) : '';
  const stale = place.group.entries.find((entry) => looseNamesOf(entry).includes(oldName));
  return stale?.span ?? neighbourSpanOf(place, subject);
}

/** Finds the lists that have not followed a change, again after each answer. */
export class ChangedLists {
  /** The files that may be answered, as they were before any answer. */
  private readonly originals = new Map<string, string>();
  /** The same files at the last search. */
  private readonly texts = new Map<string, string | undefined>();
  private stored: Codebase | undefined;
  private found: readonly FieldMatches[] | undefined;

  constructor(
    private readonly change: Change,
    private readonly snapshot: Snapshot,
    /** What the snapshots read every text through. */
    private readonly view: ((text: string) => string) | undefined,
  ) {}

  /** Notes a file before it is answered. */
  watch(file: string): void {
    const text = this.snapshot.readFile(file);
    if (text !== undefined) this.originals.set(file, text);
    this.texts.set(file, text);
  }

  /** Any file may have changed. */
  forget(): void {
    for (const file of this.texts.keys()) this.texts.set(file, this.snapshot.readFile(file));
    this.stored = this.found = undefined;
  }

  questionsIn(file: string, config: FileConfig): ListQuestion[] {
    const text = this.snapshot.readFile(file);
    if (text !== this.texts.get(file)) this.found = undefined;
    this.texts.set(file, text);
    const found = placesOf((this.found ??= this.search()), (other) => (other === file ? config.settings : undefined));
    const origins = new Map<Finding | undefined, { place: Place; focus: Span }>();
    for (const each of found)
      for (const place of each.places.filter(isUnanswered)) {
        const finding = listFindingAt(place, each);
        origins.set(finding, { place, focus: focusOf(place, each, finding) });
      }
    const source = [...origins.values()][0]?.place.source;
    if (!source) return [];
    const findings = [...origins.keys()].filter((finding) => finding !== undefined);
    const { messages, hints } = lintLists(source, config, findings);
    const items = itemsAmong([...messages, ...hints]).map((item) => ({
      ...item,
      ...origins.get(item.message.finding),
    }));
    return listQuestionsOf(source, items);
  }

  /** An answer is part of the change: a type that it gives the field is searched from like the first. */
  private search(): readonly FieldMatches[] {
    const { change, snapshot, originals, texts } = this;
    const answered = [...originals].filter(([file, text]) => text !== texts.get(file));
    const bases = change.bases.map((base): Base => ({
      ...base,
      snapshot: new Snapshot(new Map([...answered, ...base.snapshot.overlay]), this.view, base.snapshot.formerPackages),
      changed: new Set([...base.changed, ...answered.map(([file]) => file)]),
    }));
    const codebase = once(() => (this.stored ??= codebaseOf(change, snapshot)).withTexts(texts));
    return searchChange({ bases, readFile: snapshot.readFile, codebase }).found;
  }
}
