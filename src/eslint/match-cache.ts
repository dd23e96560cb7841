import { cached } from '../core/cached.js';
import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import type { SoughtField } from '../lists/new-fields.js';
import { Codebase, type CodebaseFiles } from '../syntax/codebase.js';
import { recordOf } from '../syntax/file-record.js';

function keyOf(fields: readonly SoughtField[]): string {
  return JSON.stringify(fields.map(({ name, declaration }) => [declaration.filePath, declaration.name, name]));
}

function declarationsKeyOf(file: string, text = ''): string {
  const declarations = recordOf(file, text).declarations();
  return JSON.stringify(
    declarations.map(({ name, entries: fields }) => [
      name,
      fields.map((field) => [field.name, field.type, field.isOptional]),
    ]),
  );
}

/** The matches in one checkout, kept from one keystroke to the next. */
export class MatchCache {
  private project: Codebase | undefined;
  private key = '';
  private found: readonly FieldMatches[] = [];
  /** The files that were edited since the last search, each with the text that it had then. */
  private readonly edited = new Map<string, string | undefined>();

  constructor(private readonly files: CodebaseFiles) {}

  /** Call it before the text changes. */
  noteEdit(file: string): void {
    cached(this.edited, file, () => this.files.readFile(file));
  }

  /** Searches the edited files alone if no declaration has changed, and otherwise all. */
  matchesOf(fields: readonly SoughtField[]): readonly FieldMatches[] {
    if (fields.length === 0) return [];
    const { files, edited, found } = this;
    const project = (this.project ??= new Codebase(files));
    let isLocal = this.key === keyOf(fields);
    for (const [file, before] of edited) {
      const text = files.readFile(file) ?? '';
      project.edit(file, text);
      isLocal &&= declarationsKeyOf(file, before) === declarationsKeyOf(file, text);
    }
    const only = isLocal ? new Set(edited.keys()) : undefined;
    this.found = findMatches(fields, project, only).map(({ subject, matches }, index) => {
      const kept = found[index]?.matches.filter(({ source }) => only && !only.has(source.path)) ?? [];
      return { subject, matches: [...matches, ...kept] };
    });
    this.key = keyOf(fields);
    edited.clear();
    return this.found;
  }
}
