import type { ESLint } from 'eslint';
import { cached } from '../core/cached.js';
import type { Finding } from '../core/finding.js';
import { findingOf } from '../core/message.js';
import { canonical } from '../core/paths.js';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings/settings.js';
import { lintLists } from '../lint/lint-lists.js';
import type { Messages } from '../lint/messages.js';
import { resultOf } from '../lint/result.js';
import { suppress, Suppressions } from '../lint/suppressions.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { type FieldPlaces, filesNeedingSettings, type Place, placesOf } from '../lists/places.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { isOpen } from '../report/checklists.js';
import { checklistsOf, withBestHints } from '../report/list-checklists.js';
import { isMarkedComplete, listFindingAt, ruleOf } from '../report/list-findings.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Request, TypedOutcome } from './check-projects.js';
import { ConversionPlaces } from './conversion-places.js';
import { configsOfMatches } from './list-configs.js';
import type { Outcome } from './outcome.js';

/** What syntax alone says of a change's fields. */
export interface CheckedLists {
  readonly found: readonly FieldPlaces[];
  readonly configs: ReadonlyMap<string, FileConfig>;
}

/** The places of each field, in the files that the paths and the ESLint config leave in. */
export async function checkLists(matches: readonly FieldMatches[], request: Request): Promise<CheckedLists> {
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

function listResultsOf({ found, configs }: CheckedLists, isOwn: (place: Place) => boolean, request: Request) {
  const suppressions = new Suppressions(request.snapshot, request.options.cwd);
  const bySource = new Map<FileRecord, Finding[]>();
  for (const each of found)
    for (const place of each.places.filter(isOpen).filter(isOwn))
      cached(bySource, place.source, () => []).push(listFindingAt(place, each));
  return [...bySource].flatMap(([source, findings]): ESLint.LintResult[] => {
    const config = configs.get(source.path);
    if (!config) return [];
    const messages = suppress(lintLists(source, config, findings), suppressions.allowanceFor(source.path, config));
    return [resultOf(source.path, source.text, messages)];
  });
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

/** Adds the lists' findings to those of the conversions, and makes one checklist of both for each field. */
export function withLists(typed: TypedOutcome, lists: CheckedLists, request: Request): Outcome {
  const { conversionPlaces, ...outcome } = typed;
  const conversions = new ConversionPlaces(conversionPlaces);
  const found = withBestHints(conversions.withoutDoubles(lists.found), request.options.hints);
  const typedFindings = new Map(typed.results.map((result) => [canonical(result.filePath), findingsIn(result)]));
  // Where the checker has been, `no-incomplete-lists` speaks for a list that `lost-fields-all` marks.
  const isOwn = (place: Place): boolean => !typedFindings.has(place.filePath) || !isMarkedComplete(place);
  const results = listResultsOf({ ...lists, found }, isOwn, request);
  request.observer?.seeLists?.(results, lists.configs);
  const reported = new Set(results.flatMap(findingsIn));
  const checklists = checklistsOf(found, (place, own) => {
    if (isOwn(place)) return reported.has(own) ? own : undefined;
    return typedFindings
      .get(place.filePath)
      ?.find(({ rule, route }) => rule === 'no-incomplete-lists' && route?.field === own.route?.field);
  });
  return { ...outcome, results: merged(typed.results, results), checklists: conversions.addedTo(checklists) };
}
