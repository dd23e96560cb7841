import { isGenerated } from '../../core/generated.js';
import { shown } from '../../core/paths.js';
import { counted, listed } from '../../core/words.js';
import type { FileAnalysis } from '../../lint/file-analysis.js';
import { LeftOut } from './left-out.js';
import { MissingTypes } from './missing-types.js';

/** Counts what a run could not see, so that its silence is not taken for a pass. */
export class BlindSpots {
  readonly leftOut: LeftOut;
  private limited = 0;
  private readonly limitedFiles = new Set<string>();
  private readonly misread: string[] = [];
  private readonly missingTypes: MissingTypes;

  constructor(private readonly cwd: string) {
    this.leftOut = new LeftOut(cwd);
    this.missingTypes = new MissingTypes(cwd);
  }

  add(checked: FileAnalysis): void {
    const { program, file, config, analysis } = checked;
    for (const { conversion } of analysis.verdicts) {
      if (!conversion.objects.some(({ unknowns }) => unknowns.some(({ isLimit }) => isLimit))) continue;
      this.limited++;
      this.limitedFiles.add(shown(this.cwd, file.fileName));
    }
    // Undecodable bytes, or UTF-16 without its mark, are harmless in a comment but break a name.
    if (program.getSyntacticDiagnostics(file).length > 0 && /[\0\uFFFD]/.test(file.text))
      this.misread.push(shown(this.cwd, file.fileName));
    if (!config.settings.includeGenerated && isGenerated(file)) this.leftOut.add('generated', file.fileName);
    else this.missingTypes.add(checked);
  }

  get notices(): string[] {
    const notices: string[] = [];
    if (this.limited > 0) {
      const where = listed([...this.limitedFiles]);
      notices.push(`${counted(this.limited, 'conversion')} went past a limit, in ${where}. \`--explain\` says which.`);
    }
    if (this.misread.length > 0) notices.push(`Not valid UTF-8: ${listed(this.misread)}. Save as UTF-8 and run again.`);
    return [...notices, ...this.leftOut.notices, ...this.missingTypes.notices];
  }
}
