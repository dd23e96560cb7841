import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { once } from '../core/cached.js';
import type { Finding } from '../core/finding.js';
import { NAMESPACE } from '../core/package-info.js';
import { canonical, isSourcePath } from '../core/paths.js';
import { resolveSettings, type Settings } from '../core/settings/settings.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { placesOf } from '../lists/places.js';
import { declarationFindingsOf, listFindingsOf } from '../report/list-findings.js';
import { isSamePlace } from '../report/same-place.js';
import { isDisabledAt } from './disabled-places.js';
import { reportedMismatches } from './field-rule.js';
import { reportAll } from './positions.js';
import { sourceCodeOf } from './typed-file.js';
import { workingCopyAround } from './working-copy.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** A rule sees the config of the linted file only. A file that has not been linted is taken to have the same. */
const settingsByFile = new Map<string, Settings>();

/** The warning at each new field of the file, which names the lists that lack it. */
function findingsAtFields(
  context: Context,
  file: string,
  found: readonly FieldMatches[],
  settings: Settings,
): Finding[] {
  const declaredHere = found.filter(({ subject }) => subject.field.declaration.filePath === file);
  const enabled = placesOf(declaredHere, (other) => settingsByFile.get(other) ?? settings).map((each) => ({
    ...each,
    places: each.places.filter((place) => place.state === 'lacks' && !isDisabledAt(place, context.id)),
  }));
  return declarationFindingsOf(enabled, canonical(context.cwd)).get(file) ?? [];
}

/** The warning at each list of the file that lacks a new field, unless a conversion's finding says so already. */
function findingsAtLists(
  context: Context,
  file: string,
  found: readonly FieldMatches[],
  settings: Settings,
): Finding[] {
  const conversions = once(() => reportedMismatches(context.sourceCode));
  const listedHere = found.map(({ subject, matches }) => ({
    subject,
    matches: matches.filter(
      ({ source, group: list }) =>
        source.path === file && !conversions().some((mismatch) => isSamePlace(mismatch, subject.field.name, list)),
    ),
  }));
  return listFindingsOf(placesOf(listedHere, () => settings)).get(file) ?? [];
}

/** The listener of `no-forgotten-fields`. It reads the file's text, and so works with any parser. */
export function forgottenListener(context: Context): TSESLint.RuleListener {
  const { text } = sourceCodeOf(context);
  const { filename, physicalFilename } = context;
  const settings = resolveSettings(context.settings[NAMESPACE]);
  // A component, or a block that a processor took from another file, has no text of its own in git.
  if (filename !== physicalFilename || !isSourcePath(filename)) return {};
  return {
    'Program:exit'(): void {
      const file = canonical(path.resolve(context.cwd, filename));
      settingsByFile.set(file, settings);
      const found = workingCopyAround(file)?.matchesWith(file, text) ?? [];
      const findings = [findingsAtFields, findingsAtLists].flatMap((find) => find(context, file, found, settings));
      reportAll(context, findings, ({ start, end }) => [start, end]);
    },
  };
}
