import { analyseFile, analysePart, type Analysis, isSkipped, linksOf } from '../analyse.js';
import { type Report, reportsOf } from '../report/reports.js';
import type { Scope } from '../trace/trace-file.js';
import type ts from '../typescript.cjs';
import { type Section, sectionAt, sectionsOf } from './sections.js';
import { hasSections, setupOf, surroundingsOf, type Task } from './surroundings.js';
import { dependenciesOf, type Remainder, remainderOf, type Version } from './version.js';

export interface Review {
  /** It may leave out code that an edit has not affected, but never what a directive is about. */
  readonly analysis: Analysis;
  readonly reports: readonly Report[];
}

/** An editor may lint each visible file after every change. */
const MAX_FILES = 8;
const recent = new Map<string, { readonly setup: string; readonly version?: Version }>();

function scopeOf({ requests }: Task): Scope {
  return requests.some(({ scope }) => scope === 'all') ? 'all' : 'converters';
}

function reviewWhole(task: Task): Review {
  const { program, file, settings, requests } = task;
  const analysis = analyseFile(program, file, settings, scopeOf(task));
  return { analysis, reports: reportsOf(program, file, analysis, requests) };
}

function reviewRest(task: Task, sections: readonly Section[], { unaffected, reports }: Remainder): Review {
  const { program, file, settings, requests } = task;
  const isAffected = ({ pos }: ts.Node): boolean => !unaffected.has(sectionAt(sections, pos));
  const analysis = analysePart(program, file, settings, scopeOf(task), isAffected);
  return { analysis, reports: [...reports, ...reportsOf(program, file, analysis, requests)] };
}

function reviewAgain(task: Task, earlier: Version | undefined): [Review, Version] {
  const { program, file, settings } = task;
  const surroundings = surroundingsOf(task);
  const sections = sectionsOf(file, earlier?.sections ?? []);
  const remainder = earlier?.surroundings === surroundings ? remainderOf(earlier, sections, task) : undefined;
  const review = remainder ? reviewRest(task, sections, remainder) : reviewWhole(task);
  const { reports } = review;
  const dependencies = dependenciesOf(file, { sections, reports }, linksOf(program, settings), remainder?.dependencies);
  return [review, { surroundings, sections, dependencies, reports }];
}

/** The reports for a file. When it is linted again and again, only what each edit can have changed is worked out anew. */
export function reviewFile(task: Task): Review {
  const { fileName } = task.file;
  const [setup, last] = [setupOf(task), recent.get(fileName)];
  recent.delete(fileName);
  // A file that is linted once, as in CI, pays nothing for this.
  const isRepeated = last?.setup === setup && hasSections(task.file) && !isSkipped(task.file, task.settings);
  const [review, version] = isRepeated ? reviewAgain(task, last.version) : [reviewWhole(task)];
  recent.set(fileName, { setup, version });
  for (const name of recent.keys()) if (recent.size > MAX_FILES) recent.delete(name);
  return review;
}
