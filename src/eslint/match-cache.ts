import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import type { SoughtField } from '../lists/new-fields.js';
import type { ProjectFiles } from '../lists/project.js';
import { sourceOf } from '../lists/source.js';

function keyOf(fields: readonly SoughtField[]): string {
  return JSON.stringify(fields.map(({ name, declaration }) => [declaration.filePath, declaration.name, name]));
}

function declarationsKeyOf(file: string, text = ''): string {
  const declarations = sourceOf(file, text).declarations();
  return JSON.stringify(
    declarations.map(({ name, fields }) => [name, fields.map((field) => [field.name, field.type, field.isOptional])]),
  );
}

/** Keeps the matches from one lint to the next. An edit that changes no declaration has only its own file searched. */
export class MatchCache {
  private key = '';
  private texts = new Map<string, string | undefined>();
  private found: readonly FieldMatches[] = [];

  matchesOf(fields: readonly SoughtField[], project: ProjectFiles): readonly FieldMatches[] {
    if (fields.length === 0) return [];
    const { key, texts, found } = this;
    this.key = keyOf(fields);
    this.texts = new Map(project.files.map((file) => [file, project.readFile(file)]));
    const edited = new Set(
      [...texts.keys(), ...project.files].filter((file) => texts.get(file) !== this.texts.get(file)),
    );
    const keepsDeclarations = (file: string): boolean =>
      declarationsKeyOf(file, texts.get(file)) === declarationsKeyOf(file, this.texts.get(file));
    if (key !== this.key || ![...edited].every(keepsDeclarations)) return (this.found = findMatches(fields, project));
    return (this.found = findMatches(fields, project, edited).map(({ subject, matches }, index) => ({
      subject,
      matches: [...matches, ...(found[index]?.matches.filter(({ source }) => !edited.has(source.path)) ?? [])],
    })));
  }
}
