import { cached } from '../../core/cached.js';
import type { Mismatch } from '../../conversions/judge/mismatch.js';
import type ts from '../../core/typescript.cjs';
import { canonical, isSourcePath } from '../../core/paths.js';
import type { FileConfig } from '../../projects/config/file-config.js';
import { type Survey, surveyFile } from '../../lint/survey.js';
import { declarationsIn } from './declarations.js';
import { keyOfMismatch, matchConversions, type Portrait, portraitsOf } from './match-conversions.js';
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

/** Git ignores a generated Prisma client, so the base is read with today's, which has the schema's new fields. */
function isGeneratedSince(mismatch: Mismatch): boolean {
  return mismatch.kind === 'lost' && mismatch.newField?.()?.model !== undefined;
}

/** Traces present findings back to the base. */
export class Lineage {
  private readonly amongChanged = new Map<FileConfig, Map<Mismatch, Ancestor>>();
  private readonly newPaths: ReadonlyMap<string, string>;

  constructor(private readonly past: Past) {
    this.newPaths = new Map([...past.base.oldPaths].map(([path, oldPath]) => [oldPath, path]));
  }

  /** Code can only have moved between changed files, so those are matched together and any other by itself. */
  ancestorsIn(survey: Survey): ReadonlyMap<Mismatch, Ancestor> {
    const { past } = this;
    const { file, config } = survey;
    if (!past.isChanged(file)) {
      const old = past.versionOf(file);
      return old ? this.match([file], [old], config) : new Map();
    }
    const changedIn = (program: ts.Program): ts.SourceFile[] =>
      program.getSourceFiles().filter((each) => past.isChanged(each) && isSourcePath(each.fileName));
    return cached(this.amongChanged, config, () =>
      this.match(changedIn(past.present.program), changedIn(past.program), config),
    );
  }

  private match(
    files: readonly ts.SourceFile[],
    oldFiles: readonly ts.SourceFile[],
    config: FileConfig,
  ): Map<Mismatch, Ancestor> {
    const { past } = this;
    const { program } = past.present;
    const present = files.flatMap((file) =>
      portraitsOf(surveyFile({ program, file, config }), canonical(file.fileName)),
    );
    const homes = new Map<Portrait, Survey>();
    for (const file of oldFiles) {
      const survey = surveyFile({ program: past.program, file, config });
      const path = canonical(file.fileName);
      for (const portrait of portraitsOf(survey, this.newPaths.get(path) ?? path)) homes.set(portrait, survey);
    }
    const isGone = ({ file, name }: Portrait): boolean => !stillDeclares(past.fileAt(program, file), name);

    const ancestors = new Map<Mismatch, Ancestor>();
    for (const [portrait, old] of matchConversions(present, [...homes.keys()], isGone)) {
      const survey = homes.get(old);
      const unclaimed = new Map<string, Mismatch[]>();
      for (const mismatch of old.mismatches) cached(unclaimed, keyOfMismatch(mismatch), () => []).push(mismatch);
      for (const mismatch of portrait.mismatches) {
        const earlier = unclaimed.get(keyOfMismatch(mismatch))?.shift();
        if (earlier && survey && !isGeneratedSince(mismatch)) ancestors.set(mismatch, { mismatch: earlier, survey });
      }
    }
    return ancestors;
  }
}
