import { cached } from '../../core/cached.js';
import type { Mismatch } from '../../conversions/judge/mismatch.js';
import { isOnlyForNewField } from '../../conversions/judge/rule-options.js';
import type ts from '../../core/typescript.cjs';
import { canonical, isSourcePath } from '../../core/paths.js';
import type { FileConfig } from '../../projects/config/file-config.js';
import { type Survey, surveyFile } from '../../lint/survey.js';
import { RULE_OF_KIND } from '../../report/findings.js';
import { declarationsIn } from './declarations.js';
import {
  ALL_ROUNDS,
  keyOfMismatch,
  matchConversions,
  type Portrait,
  portraitsOf,
  type Rounds,
  ROUNDS_IN_PLACE,
} from './match-conversions.js';
import type { Past } from './past.js';

/** A finding as it was at the base, and the file that it was in. */
export interface Ancestor {
  readonly mismatch: Mismatch;
  readonly survey: Survey;
}

function stillDeclares(file: ts.SourceFile | undefined, name: string): boolean {
  if (!file || name === '') return false;
  return [...declarationsIn(file).keys()].some((declared) => declared === name || declared.endsWith(`.${name}`));
}

/** For each finding whose conversion was there at the base: the same finding then, or undefined if it had none. */
type Ancestors = ReadonlyMap<Mismatch, Ancestor | undefined>;

/**
 * Whether the base cannot have had a finding, because it is reported only while its field is new. A field of a Prisma
 * model counts too: git ignores the generated client, so the base is read with today's, which has the field.
 */
function isSurelyNew(mismatch: Mismatch, { rules }: FileConfig): boolean {
  if (mismatch.kind !== 'lost') return false;
  const options = rules.get(RULE_OF_KIND.lost)?.options ?? {};
  return mismatch.newField?.()?.model !== undefined || isOnlyForNewField(mismatch, options);
}

/** Traces present findings back to the base. It analyses as few of the base's files as it can, and often none. */
export class Lineage {
  private readonly amongChanged = new Map<FileConfig, Ancestors>();
  private readonly newPaths: ReadonlyMap<string, string>;

  constructor(private readonly past: Past) {
    this.newPaths = new Map([...past.base.oldPaths].map(([path, oldPath]) => [oldPath, path]));
  }

  /** Code can only have moved between changed files, so those are matched together and any other by itself. */
  ancestorsIn({ file, config, mismatches }: Survey): Ancestors {
    const { past } = this;
    const sought = mismatches.filter((mismatch) => !isSurelyNew(mismatch, config));
    if (sought.length === 0) return new Map();
    const isChanged = past.isChanged(file);
    const old = past.versionOf(file);
    const own = this.match([file], old ? [old] : [], config, isChanged ? ROUNDS_IN_PLACE : ALL_ROUNDS);
    if (!isChanged || sought.every((mismatch) => own.has(mismatch))) return own;
    const changedIn = (program: ts.Program): ts.SourceFile[] =>
      program.getSourceFiles().filter((each) => past.isChanged(each) && isSourcePath(each.fileName));
    return cached(this.amongChanged, config, () =>
      this.match(changedIn(past.present.program), changedIn(past.program), config, ALL_ROUNDS),
    );
  }

  private match(
    files: readonly ts.SourceFile[],
    oldFiles: readonly ts.SourceFile[],
    config: FileConfig,
    rounds: Rounds,
  ): Ancestors {
    const { past } = this;
    const { program } = past.present;
    const homes = new Map<Portrait, Survey>();
    for (const file of oldFiles) {
      const survey = surveyFile({ program: past.program, file, config });
      const path = canonical(file.fileName);
      for (const portrait of portraitsOf(survey, this.newPaths.get(path) ?? path)) homes.set(portrait, survey);
    }
    const ancestors = new Map<Mismatch, Ancestor | undefined>();
    if (homes.size === 0) return ancestors;

    const present = files.flatMap((file) =>
      portraitsOf(surveyFile({ program, file, config }), canonical(file.fileName)),
    );
    const isGone = ({ file, name }: Portrait): boolean => !stillDeclares(past.fileAt(program, file), name);
    for (const [portrait, old] of matchConversions(present, [...homes.keys()], rounds, isGone)) {
      const survey = homes.get(old);
      const unclaimed = new Map<string, Mismatch[]>();
      for (const mismatch of old.mismatches) cached(unclaimed, keyOfMismatch(mismatch), () => []).push(mismatch);
      for (const mismatch of portrait.mismatches) {
        const earlier = unclaimed.get(keyOfMismatch(mismatch))?.shift();
        const isOld = earlier && survey && !isSurelyNew(mismatch, config);
        ancestors.set(mismatch, isOld ? { mismatch: earlier, survey } : undefined);
      }
    }
    return ancestors;
  }
}
