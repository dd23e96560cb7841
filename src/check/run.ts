import type { ESLint, Linter } from 'eslint';
import type { Base } from '../changes/git/change.js';
import type { Selection } from '../changes/quick/selection.js';
import type { Options } from '../core/options.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import type { Suppressions } from '../lint/suppressions.js';
import type { SoughtField } from '../lists/new-fields.js';
import type { Configs } from '../projects/config/configs.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { Ownership } from '../projects/ownership.js';
import type { Programs } from '../projects/programs.js';
import type { Project } from '../projects/project.js';
import type { Targets } from '../projects/targets.js';
import type { Explanation } from '../report/explain-model.js';
import type { ConversionPlace } from './conversion-places.js';
import type { Progress } from './progress.js';
import type { BlindSpots } from './unchecked/blind-spots.js';

/** Says what a run reads, and is shown each file's messages while its Program is alive. */
export interface Observer {
  readonly snapshot: Snapshot;
  see(checked: FileAnalysis, messages: readonly Linter.LintMessage[], project: Project, run: Run): Promise<void>;
  /** The config of each file that has a place of a changed field. */
  seeLists?(configs: ReadonlyMap<string, FileConfig>): void;
}

/** What the projects of one run share. */
export interface Run {
  readonly options: Options;
  readonly snapshot: Snapshot;
  /** Empty unless only new findings are wanted. */
  readonly bases: readonly Base[];
  /** The fields that no base has. */
  readonly added: readonly SoughtField[];
  /** The files that the quick path analyses. Undefined where all are. */
  readonly selection: Selection | undefined;
  readonly targets: Targets;
  readonly ownership: Ownership;
  readonly configs: Configs;
  readonly suppressions: Suppressions;
  readonly programs: Programs;
  readonly progress: Progress;
  readonly blindSpots: BlindSpots;
  readonly observer: Observer | undefined;
}

export interface CheckedFile {
  readonly result: ESLint.LintResult;
  readonly explanations: readonly Explanation[];
  readonly quietCount: number;
  readonly conversionPlaces: readonly ConversionPlace[];
}
