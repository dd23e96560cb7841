import { directivesOf } from '../directives/directives.js';
import type { Report } from '../report/reports.js';
import { encloses, type Span } from '../span.js';
import type { Links } from '../trace/links.js';
import type ts from '../typescript.cjs';
import { Dependencies, type Part } from './dependencies.js';
import { localEditBetween } from './local-edit.js';
import { type Section, sectionAt } from './sections.js';
import { type Task, writtenOutsidersOf } from './surroundings.js';

/** What is kept of one version of a file. None of it refers to the compiler's objects. */
export interface Version {
  readonly surroundings: string;
  readonly sections: readonly Section[];
  readonly dependencies: Dependencies;
  readonly reports: readonly Report[];
}

/** What an earlier version still says about the file. */
export interface Remainder extends Pick<Version, 'dependencies' | 'reports'> {
  readonly unaffected: ReadonlySet<Section>;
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

/** Undefined when the edit that leads from `version` to `sections` may have changed any report. */
export function remainderOf(
  version: Version,
  sections: readonly Section[],
  { program, file }: Task,
): Remainder | undefined {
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

/** What the reports of a file depend on, added to what is `known` of the sections that were not analysed again. */
export function dependenciesOf(
  file: ts.SourceFile,
  { sections, reports }: Pick<Version, 'sections' | 'reports'>,
  links: Links,
  known = new Dependencies(),
): Dependencies {
  known.addLinks(links, file, sections);
  known.addShared([...sections.flatMap(({ shares }) => shares), ...writtenOutsidersOf(file)], sections);
  for (const section of sections) for (const mention of section.shares) known.join(section, mention);
  for (const section of sectionsUnderDirectives(file, sections)) known.add(section, 'anything');
  for (const report of reports) {
    const section = sectionAt(sections, report.span.start);
    if (!isSelfContained(report, section)) known.add(section, 'anything');
  }
  return known;
}
