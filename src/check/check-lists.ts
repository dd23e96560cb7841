import type { ESLint } from 'eslint';
import type { Checklist } from '../core/checklist.js';
import type { Message } from '../core/message.js';
import { canonical } from '../core/paths.js';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings/settings.js';
import { type Messages, messagesOf } from '../lint/messages.js';
import { resultOf } from '../lint/result.js';
import { suppress, Suppressions } from '../lint/suppressions.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { type FieldPlaces, filesNeedingSettings, placesOf } from '../lists/places.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { checklistsOf } from '../report/list-checklists.js';
import { listFindingsOf } from '../report/list-findings.js';
import type { Request, TypedOutcome } from './check-projects.js';
import { ConversionPlaces } from './conversion-places.js';
import type { Outcome } from './outcome.js';

const RULE = 'no-forgotten-fields';

/** The config of each file that has a match, less those that it ignores or that the paths leave out. */
async function configsOf(
  matches: readonly FieldMatches[],
  { configs, targets }: Request,
): Promise<Map<string, FileConfig>> {
  const all = new Set(matches.flatMap((each) => each.matches.map(({ source }) => source.path)));
  const files = [...all].filter((file) => targets.select(file));
  configs.knownFiles = [...files, ...configs.knownFiles];
  const byFile = new Map<string, FileConfig>();
  for (const file of files) {
    // A list needs no types, so JavaScript is checked like TypeScript.
    const config = await configs.forFile(file, true);
    if (config?.rules.get(RULE)?.severity) byFile.set(file, config);
  }
  return byFile;
}

/** The result of each file with a list that lacks a field. */
async function listResultsOf(
  found: readonly FieldPlaces[],
  configs: ReadonlyMap<string, FileConfig>,
  suppressions: Suppressions,
): Promise<ESLint.LintResult[]> {
  const sources = new Map(found.flatMap(({ places }) => places.map(({ filePath, source }) => [filePath, source])));
  const results: ESLint.LintResult[] = [];
  for (const [filePath, findings] of listFindingsOf(found)) {
    const [file, config] = [sources.get(filePath)?.syntax(), configs.get(filePath)];
    if (!file || !config) continue;
    const all = await messagesOf(file, config, (rule) => (rule === RULE ? findings : []));
    // A comment that ESLint cannot read is no news of this change.
    const messages = { ...all, messages: all.messages.filter(({ finding }) => finding) };
    results.push(resultOf(filePath, file.text, suppress(messages, suppressions.allowanceFor(filePath, config))));
  }
  return results;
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

/** A place that a comment or a suppression leaves without a message is excused. */
function underComments(checklists: readonly Checklist[], results: readonly ESLint.LintResult[]): Checklist[] {
  const keyOf = (filePath: string, field: string | undefined, at?: Pick<Message, 'line' | 'column'>): string =>
    JSON.stringify([canonical(filePath), field, at?.line, at?.column]);
  const reported = new Set(
    results.flatMap(({ filePath, messages }) =>
      messages.flatMap(({ finding, ...at }: Message) => {
        if (finding?.rule === RULE) return keyOf(filePath, finding.route?.field, at);
        // That rule may underline the function around the list.
        return finding?.rule === 'no-incomplete-lists' ? keyOf(filePath, finding.route?.field) : [];
      }),
    ),
  );
  return checklists.map(({ field, places, ...checklist }) => ({
    ...checklist,
    field,
    places: places.map((place) => {
      const isReported = [place, undefined].some((at) => reported.has(keyOf(place.filePath, field, at)));
      return place.state === 'lacks' && !isReported ? { ...place, state: 'excused', entry: undefined } : place;
    }),
  }));
}

/** Adds the lists' findings to those of the conversions, and makes one checklist of both for each new field. */
export async function withLists(
  typed: TypedOutcome,
  matches: readonly FieldMatches[],
  request: Request,
): Promise<Outcome> {
  const { targets, snapshot, options, observer } = request;
  // Reading an ESLint config takes seconds, and only decides about a list that lacks a field.
  const configs = filesNeedingSettings(matches).length > 0 ? await configsOf(matches, request) : undefined;
  const settingsFor = (file: string): Settings | undefined =>
    configs ? configs.get(file)?.settings : targets.select(file) ? DEFAULT_SETTINGS : undefined;
  const { conversionPlaces, ...outcome } = typed;
  const conversions = new ConversionPlaces(conversionPlaces);
  const found = conversions.withoutDoubles(placesOf(matches, settingsFor));
  const results = configs ? await listResultsOf(found, configs, new Suppressions(snapshot, options.cwd)) : [];
  if (configs) observer?.seeLists?.(results, configs);
  const all = merged(typed.results, results);
  return {
    ...outcome,
    results: all,
    checklists: conversions.addedTo(underComments(checklistsOf(found), all)).filter(({ places }) => places.length > 0),
  };
}
