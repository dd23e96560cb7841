import { analyseFile } from '../conversions/analyse.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import { isCovered, isReported, widestScopeOf } from '../conversions/judge/rule-options.js';
import type ts from '../core/typescript.cjs';
import type { FileConfig } from '../projects/config/file-config.js';
import { type AnalysedFile, OTHER_CHECKS, RULE_OF_KIND } from '../report/findings.js';

/** A file in its program, with the config to check it by. */
export interface ConfiguredFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly config: FileConfig;
}

/** What the engine says of a file, before ESLint is asked. */
export interface FileAnalysis extends ConfiguredFile, AnalysedFile {
  /** The findings that a rule will report, unless a comment turns it off. */
  readonly mismatches: readonly Mismatch[];
  /** How many more they would report with `pedantic`. */
  readonly quietCount: number;
  /** What is wrong beside its conversions, such as a directive or its syntax. Each is a key that says what and where. */
  readonly faults: readonly string[];
}

/** A comment such as `eslint lost-fields/no-leaked-fields: error` may turn on any rule, with any options. */
function configuresRulesInline({ file, config }: ConfiguredFile): boolean {
  return !config.noInlineConfig && /\/\*\s*eslint\s/.test(file.text) && file.text.includes(`${config.namespace}/`);
}

export function hasRules(subject: ConfiguredFile): boolean {
  return [...subject.config.rules.values()].some(({ severity }) => severity > 0) || configuresRulesInline(subject);
}

/** The options of each rule, or undefined for one that is off. */
function ruleOptionsOf(subject: ConfiguredFile): (rule: string) => object | undefined {
  const widest = configuresRulesInline(subject)
    ? { scope: 'all', placeholders: true, pedantic: true, requireReason: true }
    : undefined;
  return (rule) => {
    const setting = subject.config.rules.get(rule);
    return widest ?? (setting?.severity ? (setting.options ?? {}) : undefined);
  };
}

export function analyseConfiguredFile(subject: ConfiguredFile): FileAnalysis {
  const { program, file, config } = subject;
  const optionsOf = ruleOptionsOf(subject);
  const scope = widestScopeOf(Object.values(RULE_OF_KIND).flatMap((rule) => optionsOf(rule) ?? []));
  const analysis = analyseFile(program, file, config.settings, scope);
  const passing = (test: typeof isReported): Mismatch[] =>
    analysis.mismatches.filter((mismatch) => {
      const options = optionsOf(RULE_OF_KIND[mismatch.kind]);
      return options !== undefined && test(mismatch, options);
    });
  const mismatches = passing(isReported);
  const quietCount = passing(isCovered).length - mismatches.length;
  const analysed = { ...subject, settings: config.settings, analysis };
  const others = Object.entries(OTHER_CHECKS).flatMap(([rule, check]) => {
    const options = optionsOf(rule);
    return options ? check(analysed, options) : [];
  });
  const faults = [
    ...others.map(({ messageId, data, span }) => JSON.stringify([messageId, data, span.start])),
    ...program.getSyntacticDiagnostics(file).map(({ code, start }) => `${String(code)} ${String(start)}`),
  ];
  return { ...analysed, mismatches, quietCount, faults };
}

/**
 * Analyses with `scope: 'all'`, as a file with a directive is. The rules report the same, but every conversion is there
 * to be explained, and a first directive does not renumber them.
 */
export function analyseWidely(subject: ConfiguredFile): FileAnalysis {
  analyseFile(subject.program, subject.file, subject.config.settings, 'all');
  return analyseConfiguredFile(subject);
}

export function isClean({ mismatches, faults }: FileAnalysis): boolean {
  return mismatches.length === 0 && faults.length === 0;
}
