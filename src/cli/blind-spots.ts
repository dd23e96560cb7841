import { shown } from './files/paths.js';
import type { Subject, Survey } from './lint/survey.js';
import { unresolvedImportsOf } from './projects/unresolved-imports.js';
import { counted, listed } from './words.js';

/** Counts what a run could not see, so that its silence is not taken for a pass. */
export class BlindSpots {
  private limited = 0;
  private readonly limitedFiles = new Set<string>();
  private readonly misread: string[] = [];
  private readonly unresolved = new Set<string>();

  constructor(private readonly cwd: string) {}

  addLimits({ file, analysis }: Survey): void {
    for (const { conversion } of analysis.verdicts) {
      if (!conversion.objects.some(({ unknowns }) => unknowns.some(({ isLimit }) => isLimit))) continue;
      this.limited++;
      this.limitedFiles.add(shown(this.cwd, file.fileName));
    }
  }

  addFile({ program, file }: Subject): void {
    // Undecodable bytes, or UTF-16 without its mark, are harmless in a comment but break a name.
    if (program.getSyntacticDiagnostics(file).length > 0 && /[\0\uFFFD]/.test(file.text))
      this.misread.push(shown(this.cwd, file.fileName));
    for (const name of unresolvedImportsOf(program, file)) this.unresolved.add(`\`${name}\``);
  }

  get notices(): string[] {
    const notices: string[] = [];
    if (this.limited > 0) {
      const where = listed([...this.limitedFiles]);
      notices.push(`${counted(this.limited, 'conversion')} went past a limit, in ${where}. \`--explain\` says which.`);
    }
    if (this.misread.length > 0) notices.push(`Not valid UTF-8: ${listed(this.misread)}. Save as UTF-8 and run again.`);
    if (this.unresolved.size > 0) {
      const what = `${counted(this.unresolved.size, 'imported module')}: ${listed([...this.unresolved])}`;
      notices.push(`No types were found for ${what}. Install or build them to have their fields checked.`);
    }
    return notices;
  }
}
