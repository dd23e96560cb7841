import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { cached, once } from '../core/cached.js';
import type { Finding } from '../core/finding.js';
import { NAMESPACE } from '../core/package-info.js';
import { canonical } from '../core/paths.js';
import { resolveSettings, type Settings } from '../core/settings/settings.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { type Place, placesOf } from '../lists/places.js';
import { declarationFindingsOf, isMarkedComplete, listFindingAt } from '../report/list-findings.js';
import { isSamePlace } from '../report/same-place.js';
import { recordOf } from '../syntax/file-record.js';
import { isReadPath } from '../syntax/languages/languages.js';
import { isDisabledAt } from './disabled-places.js';
import { findingsOfRule, reportedMismatches } from './field-rule.js';
import { lintedTextOf } from './linted-text.js';
import { reportAll } from './positions.js';
import { sourceCodeOf } from './typed-file.js';
import { matchesAround } from './working-copy.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The linted file, and the lists of the whole repository that match a changed field. */
interface Search {
  readonly file: string;
  readonly settings: Settings;
  readonly found: readonly FieldMatches[];
}

/** Both rules report from one search. */
const searches = new WeakMap<object, Search>();

/** A rule sees the config of the linted file only. A file that has not been linted is taken to have the same. */
const settingsByFile = new Map<string, Settings>();

/** The warning at each changed field of the file, which names the places that are in `state`. */
function findingsAtFields(context: Context, { file, found, settings }: Search, state: Place['state']): Finding[] {
  const declaredHere = found.filter(({ subject }) => subject.field.declaration.filePath === file);
  const enabled = placesOf(declaredHere, (other) => settingsByFile.get(other) ?? settings).map((each) => ({
    ...each,
    places: each.places.filter((place) => place.state === state && !isDisabledAt(place.source, place.span, context.id)),
  }));
  return declarationFindingsOf(enabled, canonical(context.cwd)).get(file) ?? [];
}

/** The warning at each list of the file that is in `state`, unless a rule that has types says so already. */
function findingsAtLists({ sourceCode }: Context, { file, found, settings }: Search, state: Place['state']): Finding[] {
  const conversions = once(() => reportedMismatches(sourceCode));
  const isProved = (place: Place, name: string): boolean =>
    conversions().some((mismatch) => isSamePlace(mismatch, name, place.group)) ||
    (isMarkedComplete(place) &&
      findingsOfRule(sourceCode, 'no-incomplete-lists').some(({ route }) => route?.field === name));
  return placesOf(found, (other) => (other === file ? settings : undefined)).flatMap((each) =>
    each.places
      .filter((place) => place.state === state && !isProved(place, each.field.name))
      .map((place) => listFindingAt(place, each)),
  );
}

/** The listener of a rule that reports the places in one state. It reads the text, and so works with any parser. */
export function listListener(context: Context, state: Place['state']): TSESLint.RuleListener {
  const sourceCode = sourceCodeOf(context);
  const { filename, physicalFilename } = context;
  const settings = resolveSettings(context.settings[NAMESPACE]);
  // A block that a processor took from another file has no text of its own in git.
  if (filename !== physicalFilename || !isReadPath(filename)) return {};
  return {
    // In a language such as JSON the root is no `Program`.
    [`${sourceCode.ast.type}:exit`](): void {
      const linted = lintedTextOf(context);
      if (!linted) return;
      const { text, offset, isBlanked } = linted;
      const search = cached(searches, sourceCode, () => {
        const file = canonical(path.resolve(context.cwd, filename));
        settingsByFile.set(file, settings);
        return { file, settings, found: matchesAround(file, text, settings.since) };
      });
      const findings = [findingsAtFields, findingsAtLists].flatMap((find) => find(context, search, state));
      const enabled = findings.filter(
        ({ span }) => !isBlanked || !isDisabledAt(recordOf(search.file, text), span, context.id),
      );
      reportAll(context, enabled, ({ start, end }) =>
        start >= offset && end <= offset + sourceCode.text.length ? [start - offset, end - offset] : undefined,
      );
    },
  };
}
