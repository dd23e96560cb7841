import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { once } from '../core/cached.js';
import { NAMESPACE } from '../core/package-info.js';
import { canonical, isSourcePath } from '../core/paths.js';
import { resolveSettings, type Settings } from '../core/settings/settings.js';
import type { Finding } from '../core/finding.js';
import { type FieldPlaces, placesOf } from '../lists/places.js';
import { declarationFindingsOf, listFindingsOf } from '../report/list-findings.js';
import { isSamePlace } from '../report/same-place.js';
import { reportedMismatches } from './field-rule.js';
import { reportAll } from './positions.js';
import { sourceCodeOf } from './typed-file.js';
import { workingCopyAround } from './working-copy.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** A rule sees the config of the linted file only. A file that has not been linted is taken to have the same. */
const settingsByFile = new Map<string, Settings>();

function findingsIn(context: Context, file: string, settings: Settings): Finding[] {
  const matches = workingCopyAround(file)?.matchesWith(file, context.sourceCode.text) ?? [];
  const declaredHere = matches.filter(({ subject }) => subject.field.declaration.filePath === file);
  const conversions = once(() => reportedMismatches(context.sourceCode));
  const listedHere = matches.map(({ subject, matches: lists }) => ({
    subject,
    matches: lists.filter(
      ({ source, list }) =>
        source.path === file && !conversions().some((mismatch) => isSamePlace(mismatch, subject.field.name, list)),
    ),
  }));
  const places = (found: typeof matches): FieldPlaces[] =>
    placesOf(found, (each) => settingsByFile.get(each) ?? settings);
  return [
    ...(declarationFindingsOf(places(declaredHere), canonical(context.cwd)).get(file) ?? []),
    ...(listFindingsOf(places(listedHere)).get(file) ?? []),
  ];
}

/** The listener of `no-forgotten-fields`. It reads the file's text, and so works with any parser. */
export function forgottenListener(context: Context): TSESLint.RuleListener {
  sourceCodeOf(context);
  const { filename, physicalFilename } = context;
  const settings = resolveSettings(context.settings[NAMESPACE]);
  // A component, or a block that a processor took from another file, has no text of its own in git.
  if (filename !== physicalFilename || !isSourcePath(filename)) return {};
  return {
    'Program:exit'(): void {
      const file = canonical(path.resolve(context.cwd, filename));
      settingsByFile.set(file, settings);
      reportAll(context, findingsIn(context, file, settings), ({ start, end }) => [start, end]);
    },
  };
}
