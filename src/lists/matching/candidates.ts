import { cached } from '../../core/cached.js';
import { looseName } from '../names.js';
import type { Project } from '../project.js';
import type { Source } from '../source.js';
import type { Subject } from './subject.js';
import { MIN_NAMES } from './verdict.js';

export function soughtNamesOf({ field: { like }, siblings }: Subject): ReadonlySet<string> {
  return new Set(like === undefined ? siblings.keys() : [looseName(like)]);
}

export function mayMatch(shared: readonly string[], source: Source, subject: Subject, project: Project): boolean {
  if (subject.field.like !== undefined) return shared.length > 0;
  if (shared.length < MIN_NAMES) return false;
  const weight = project.weightOfAll(shared);
  const { declaration } = subject.field;
  const coverage = weight / project.weightOfAll(subject.siblings.keys());
  if (source.path === declaration.filePath) return true;
  const isNamed = source.words().has(looseName(declaration.name.split('.')[0] ?? ''));
  const hasNeighbour = subject.nearest.slice(0, 2).some((name) => shared.includes(name));
  if (isNamed && weight >= 0.6 && (hasNeighbour || coverage >= 0.25)) return true;
  return (weight >= 0.7 && coverage >= 0.6) || (weight >= 1.2 && (hasNeighbour || coverage >= 0.4));
}

export function sourcesWorthParsing(subject: Subject, project: Project): Source[] {
  const namesBySource = new Map<Source, string[]>();
  for (const name of soughtNamesOf(subject))
    for (const source of project.mentioning(name)) cached(namesBySource, source, () => []).push(name);
  return [...namesBySource].flatMap(([source, names]) => (mayMatch(names, source, subject, project) ? source : []));
}
