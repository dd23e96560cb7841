import type { ESLint } from 'eslint';
import { cached } from '../core/cached.js';
import type { Checklist } from '../core/checklist.js';
import { excused, type Finding } from '../core/finding.js';
import { findingOf } from '../core/message.js';
import { canonical } from '../core/paths.js';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings/settings.js';
import { lintLists } from '../lint/lint-lists.js';
import type { Messages } from '../lint/messages.js';
import { resultOf } from '../lint/result.js';
import { suppress, Suppressions } from '../lint/suppressions.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { withBestHints } from '../lists/hints.js';
import { type FieldPlaces, filesNeedingSettings, type Place, placesOf } from '../lists/places.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { hasOpenPlaces, hintsOf, ruleOf } from '../report/checklists.js';
import { checklistsOf } from '../report/list-checklists.js';
import { isMarkedComplete, isUnanswered, listFindingAt } from '../report/list-findings.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Group } from '../syntax/group.js';
import { looseName } from '../syntax/names.js';
import type { Request, TypedOutcome } from './check-projects.js';
import { ConversionsByField } from './conversions-by-field.js';
import { configsOfMatches } from './list-configs.js';
import type { Outcome } from './outcome.js';

interface ConfiguredPlaces {
  readonly found: readonly FieldPlaces[];
  readonly configs: ReadonlyMap<string, FileConfig>;
}

/** The places of each field, in the files that the paths and the ESLint config leave in. */
async function configuredPlacesOf(matches: readonly FieldMatches[], request: Request): Promise<ConfiguredPlaces> {
  const { targets } = request;
  // Reading an ESLint config takes seconds, and only decides about a list that lacks a field.
  if (filesNeedingSettings(matches).length === 0) {
    const settingsFor = (file: string): Settings | undefined => (targets.select(file) ? DEFAULT_SETTINGS : undefined);
    return { found: placesOf(matches, settingsFor), configs: new Map() };
  }
  const configs = await configsOfMatches(matches, targets, request.configs);
  const found = placesOf(matches, (file) => configs.get(file)?.settings).map((each) => {
    const rule = ruleOf(each.field);
    return { ...each, places: each.places.filter(({ filePath }) => configs.get(filePath)?.rules.get(rule)?.severity) };
  });
  return { found, configs };
}

/** The lists' findings under the comments, the config and the bulk suppressions of their files. */
interface JudgedLists {
  readonly results: readonly ESLint.LintResult[];
  /** Those that nothing has silenced, the hints among them. */
  readonly standing: ReadonlySet<Finding | undefined>;
}

function judged({ found, configs }: ConfiguredPlaces, isOwn: (place: Place) => boolean, request: Request): JudgedLists {
  const suppressions = new Suppressions(request.snapshot, request.options.cwd);
  const bySource = new Map<FileRecord, Finding[]>();
  for (const each of found)
    for (const place of each.places.filter(isUnanswered).filter(isOwn))
      cached(bySource, place.source, () => []).push(listFindingAt(place, each));
  const results: ESLint.LintResult[] = [];
  const standing = new Set<Finding | undefined>();
  for (const [source, findings] of bySource) {
    const config = configs.get(source.path);
    if (!config) continue;
    const linted = lintLists(source, config, findings);
    const reported = suppress(linted, suppressions.allowanceFor(source.path, config));
    for (const { finding } of [...reported.messages, ...linted.hints]) standing.add(finding);
    if (reported.messages.length + reported.suppressedMessages.length > 0)
      results.push(resultOf(source.path, source.text, reported));
  }
  return { results, standing };
}

function merged(typed: readonly ESLint.LintResult[], lists: readonly ESLint.LintResult[]): ESLint.LintResult[] {
  const byFile = new Map(typed.map((result) => [canonical(result.filePath), result]));
  for (const result of lists) {
    const other = byFile.get(result.filePath);
    const both: Messages = {
      messages: [...(other?.messages ?? []), ...result.messages].sort((a, b) => a.line - b.line || a.column - b.column),
      suppressedMessages: [...(other?.suppressedMessages ?? []), ...result.suppressedMessages],
    };
    byFile.set(
      result.filePath,
      resultOf(other?.filePath ?? result.filePath, result.source ?? other?.source ?? '', both),
    );
  }
  return [...byFile.values()].sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
}

function findingsIn({ messages }: ESLint.LintResult): Finding[] {
  return messages.flatMap((message) => findingOf(message) ?? []);
}

/** That rule may underline the function around a list, so its span says nothing of which list it means. */
function isIncomplete({ rule, route }: Finding, field: string): boolean {
  return rule === 'no-incomplete-lists' && looseName(route?.field ?? '') === looseName(field);
}

/** An old field is named only for the sake of a new list that lacks it. */
function isNews(checklist: Checklist): boolean {
  return checklist.change !== 'repeated' || hasOpenPlaces(checklist) || hintsOf(checklist).length > 0;
}

function withLists(typed: TypedOutcome, lists: ConfiguredPlaces, request: Request): Outcome {
  const { conversionPlaces, ...outcome } = typed;
  const conversions = new ConversionsByField(conversionPlaces);
  const found = withBestHints(conversions.withoutDoubles(lists.found), request.options.hints);
  const typedFindings = new Map(typed.results.map((result) => [canonical(result.filePath), findingsIn(result)]));
  const provenAt = new Map<Place, Finding | undefined>();
  for (const { field, places } of found)
    for (const place of places.filter(isMarkedComplete))
      provenAt.set(
        place,
        typedFindings.get(place.filePath)?.find((each) => isIncomplete(each, field.name)),
      );
  const { results, standing } = judged({ ...lists, found }, (place) => !provenAt.get(place), request);
  request.observer?.seeLists?.(lists.configs);
  const groupOf = new Map<Finding | undefined, Group>();
  const checklists = checklistsOf(found, (own, place) => {
    groupOf.set(own, place.group);
    if (standing.has(own)) return own;
    return own.state === 'hinted' ? undefined : (provenAt.get(place) ?? excused(own));
  });
  const all = merged(typed.results, results);
  return {
    ...outcome,
    results: all,
    untypedCount: all.length - typed.results.length,
    checklists: conversions.addedTo(checklists, groupOf).filter(isNews),
  };
}

/** What syntax alone says of a change's fields. */
export interface CheckedLists {
  /** Adds the lists' findings to those of the conversions, and makes one checklist of both for each field. */
  together(typed: TypedOutcome): Outcome;
}

export async function checkLists(matches: readonly FieldMatches[], request: Request): Promise<CheckedLists> {
  const lists = await configuredPlacesOf(matches, request);
  return { together: (typed) => withLists(typed, lists, request) };
}
