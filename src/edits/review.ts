import { analyseFile, analysePart, type Analysis, linksOf } from '../analyse.js';
import { directivesOf } from '../directives/directives.js';
import { type Report, reportsOf } from '../report/reports.js';
import { encloses, type Span } from '../span.js';
import type { Scope } from '../trace/trace-file.js';
import type ts from '../typescript.cjs';
import { Dependencies, type Part } from './dependencies.js';
import { localEditBetween } from './local-edit.js';
import { type Section, sectionAt, sectionsOf } from './sections.js';
import { hasSections, setupOf, surroundingsOf, type Task, writtenOutsidersOf } from './surroundings.js';

export interface Review {
  /** It may leave out code that an edit has not affected, but never what a directive is about. */
  readonly analysis: Analysis;
  readonly reports: readonly Report[];
}

/** What is kept of one version of a file. None of it refers to the compiler's objects. */
interface Version {
  readonly surroundings: string;
  readonly sections: readonly Section[];
  readonly dependencies: Dependencies;
  readonly reports: readonly Report[];
}

/** What an earlier version still says about the file. */
interface Remainder extends Pick<Version, 'dependencies' | 'reports'> {
  readonly unaffected: ReadonlySet<Section>;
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

function shifted(report: Report, by: number): Report {
  const shift = <Place extends Span>(place: Place): Place => ({
    ...place,
    start: place.start + by,
    end: place.end + by,
  });
  const suggestions = report.suggestions.map((suggestion) => ({ ...suggestion, edit: shift(suggestion.edit) }));
  return { ...report, span: shift(report.span), suggestions };
}

/** A directive is judged by all the conversions that it reaches, so those are never left out. */
function sectionsUnderDirectives(file: ts.SourceFile, sections: readonly Section[]): Section[] {
  const spans = directivesOf(file).flatMap(({ comment, reaches, marked }) => [comment, reaches, marked ?? []].flat());
  return sections.filter(({ start, end }) => spans.some((span) => span.start < end && start < span.end));
}

/** Outside a function, a suggestion picks its new names by those of the whole file. */
function isSelfContained({ span, suggestions }: Report, section: Section): boolean {
  return !section.runsCode && [span, ...suggestions.map(({ edit }) => edit)].every((place) => encloses(section, place));
}

function remainderOf(version: Version, sections: readonly Section[], { program, file }: Task): Remainder | undefined {
  const edit = localEditBetween(version.sections, sections, program, file);
  if (!edit) return undefined;
  const { successors, edited, changesFunctions } = edit;
  const homeOf = ({ span }: Report): Section => sectionAt(version.sections, span.start);
  const underDirectives = new Set(sectionsUnderDirectives(file, sections));
  const affected = version.dependencies.affectedBy([
    'anything',
    ...edited.flatMap((section): Part[] => [section, ...section.mentions]),
    ...[...successors].flatMap(([old, now]) => (underDirectives.has(now) ? old : [])),
    ...(changesFunctions ? version.reports.map(homeOf) : []),
  ]);
  const kept = new Map([...successors].filter(([old]) => !affected.has(old)));
  return {
    unaffected: new Set(kept.values()),
    dependencies: version.dependencies.carriedOver(affected, successors),
    reports: version.reports.flatMap((report) => {
      const home = homeOf(report);
      const now = kept.get(home);
      return now ? shifted(report, now.end - home.end) : [];
    }),
  };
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

  const dependencies = remainder?.dependencies ?? new Dependencies();
  dependencies.addLinks(linksOf(program, settings), file, sections);
  dependencies.addShared([...sections.flatMap(({ shares }) => shares), ...writtenOutsidersOf(file)], sections);
  for (const section of sections) for (const mention of section.shares) dependencies.join(section, mention);
  for (const section of sectionsUnderDirectives(file, sections)) dependencies.add(section, 'anything');
  for (const report of review.reports) {
    const section = sectionAt(sections, report.span.start);
    if (!isSelfContained(report, section)) dependencies.add(section, 'anything');
  }
  return [review, { surroundings, sections, dependencies, reports: review.reports }];
}

/** The reports for a file. When it is linted again and again, only what each edit can have changed is worked out anew. */
export function reviewFile(task: Task): Review {
  const { fileName } = task.file;
  const [setup, last] = [setupOf(task), recent.get(fileName)];
  recent.delete(fileName);
  // A file that is linted once, as in CI, pays nothing for this.
  const isRepeated = last?.setup === setup && hasSections(task.file);
  const [review, version] = isRepeated ? reviewAgain(task, last.version) : [reviewWhole(task)];
  recent.set(fileName, { setup, version });
  for (const name of recent.keys()) if (recent.size > MAX_FILES) recent.delete(name);
  return review;
}
