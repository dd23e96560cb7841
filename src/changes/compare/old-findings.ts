import type { Mismatch } from '../../conversions/judge/mismatch.js';
import { isOnlyForNewField } from '../../conversions/judge/rule-options.js';
import { cached } from '../../core/cached.js';
import { canonical, isSourcePath } from '../../core/paths.js';
import { functionNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { analyseConfiguredFile, type FileAnalysis } from '../../lint/file-analysis.js';
import type { FileConfig } from '../../projects/config/file-config.js';
import { RULE_OF_KIND } from '../../report/findings.js';
import { definitionsIn } from '../../syntax/definitions.js';
import { nodesIn } from '../../syntax/languages/typescript/nodes.js';
import type { Growth } from './growth.js';
import {
  ALL_ROUNDS,
  type ConversionTraits,
  conversionTraitsIn,
  keyOfMismatch,
  matchConversions,
  type Rounds,
  ROUNDS_IN_PLACE,
} from './match-conversions.js';
import { type Past, recordBehind } from './past.js';

/** A finding as it was at the base, and the file that it was in. */
export interface OldFinding {
  readonly mismatch: Mismatch;
  readonly analysed: FileAnalysis;
}

function stillDeclares(file: ts.SourceFile | undefined, name: string): boolean {
  if (!file || name === '') return false;
  const isIt = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) && functionNameOf(node as ts.FunctionLikeDeclaration) === name;
  return (
    nodesIn(file).some(isIt) ||
    definitionsIn(recordBehind(file)).some((each) => [each.name, `${each.owner ?? ''}.${each.name}`].includes(name))
  );
}

/** For each finding whose conversion was there at the base: the same finding then, or undefined if it had none. */
type Counterparts = ReadonlyMap<Mismatch, OldFinding | undefined>;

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
export class OldFindings {
  private readonly amongChanged = new Map<FileConfig, Counterparts>();
  private readonly newPaths: ReadonlyMap<string, string>;

  constructor(
    private readonly past: Past,
    private readonly growth: Growth | undefined,
  ) {
    this.newPaths = new Map([...past.base.oldPaths].map(([path, oldPath]) => [oldPath, path]));
  }

  counterpartsIn(analysed: FileAnalysis): Counterparts {
    const sought = analysed.mismatches.filter((mismatch) => !isSurelyNew(mismatch, analysed.config));
    const ages = sought.map((mismatch) => this.growth?.ageOf(mismatch, analysed));
    if (ages.includes(undefined)) return this.analysedCounterparts(analysed, sought);
    // Its code is as it was, so an old finding can stand for its earlier self.
    return new Map(
      sought.filter((_, index) => ages[index] === 'old').map((mismatch) => [mismatch, { mismatch, analysed }]),
    );
  }

  /** Code can only have moved between changed files, so those are matched together and any other by itself. */
  private analysedCounterparts({ file, config }: FileAnalysis, sought: readonly Mismatch[]): Counterparts {
    const { past } = this;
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
  ): Counterparts {
    const { past } = this;
    const { program } = past.present;
    const homes = new Map<ConversionTraits, FileAnalysis>();
    for (const file of oldFiles) {
      const analysed = analyseConfiguredFile({ program: past.program, file, config });
      const path = canonical(file.fileName);
      for (const traits of conversionTraitsIn(analysed, this.newPaths.get(path) ?? path)) homes.set(traits, analysed);
    }
    const counterparts = new Map<Mismatch, OldFinding | undefined>();
    if (homes.size === 0) return counterparts;

    const present = files.flatMap((file) =>
      conversionTraitsIn(analyseConfiguredFile({ program, file, config }), canonical(file.fileName)),
    );
    const isGone = ({ file, name }: ConversionTraits): boolean => !stillDeclares(past.fileAt(program, file), name);
    for (const [traits, old] of matchConversions(present, [...homes.keys()], rounds, isGone)) {
      const analysed = homes.get(old);
      const unclaimed = new Map<string, Mismatch[]>();
      for (const mismatch of old.mismatches) cached(unclaimed, keyOfMismatch(mismatch), () => []).push(mismatch);
      for (const mismatch of traits.mismatches) {
        const oldMismatch = unclaimed.get(keyOfMismatch(mismatch))?.shift();
        const isOld = oldMismatch && analysed && !isSurelyNew(mismatch, config);
        counterparts.set(mismatch, isOld ? { mismatch: oldMismatch, analysed } : undefined);
      }
    }
    return counterparts;
  }
}
