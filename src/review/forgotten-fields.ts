import type { Change } from '../changes/git/change.js';
import { newFieldsSince } from '../changes/new-fields.js';
import { cached, once } from '../core/cached.js';
import { canonical } from '../core/paths.js';
import { lintLists } from '../lint/lint-lists.js';
import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import { placesOf } from '../lists/places.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { listFindingsOf } from '../report/list-findings.js';
import { listQuestionsOf } from './list-questions.js';
import type { ListQuestion } from './questions.js';

/** Finds the lists that lack a change's new fields, again after each answer. */
export class ForgottenFields {
  private readonly files = once(() => this.change.sources());
  private readonly texts = new Map<string, string | undefined>();
  private matches: FieldMatches[] | undefined;

  constructor(
    private readonly change: Change,
    private readonly snapshot: Snapshot,
  ) {}

  /** Any file may have changed. */
  forget(): void {
    this.texts.clear();
    this.matches = undefined;
  }

  async questionsIn(fileName: string, config: FileConfig): Promise<ListQuestion[]> {
    const filePath = canonical(fileName);
    const text = this.snapshot.readFile(filePath);
    if (text !== this.texts.get(filePath)) {
      this.texts.set(filePath, text);
      this.matches = undefined;
    }
    const readFile = (file: string): string | undefined => cached(this.texts, file, () => this.snapshot.readFile(file));
    this.matches ??= findMatches(newFieldsSince(this.change.bases, readFile), { files: this.files(), readFile });
    const found = placesOf(this.matches, (file) => (file === filePath ? config.settings : undefined));
    const source = found.flatMap(({ places }) => places)[0]?.source;
    const file = source?.syntax();
    if (!source || !file) return [];
    const findings = listFindingsOf(found).get(filePath) ?? [];
    const { messages } = lintLists(source, config, findings);
    return listQuestionsOf(file, messages);
  }
}
