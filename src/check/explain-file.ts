import path from 'node:path';
import { analyseLine, isSkipped } from '../conversions/analyse.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import { isCovered } from '../conversions/judge/rule-options.js';
import type { ObjectsAt } from '../conversions/map/objects-at.js';
import { UsageError } from '../core/usage-error.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import type { Messages } from '../lint/messages.js';
import { explainVerdict, type Explanation } from '../report/explain-model.js';
import { explainRefusal } from '../report/explain-refusal.js';
import { byMismatch, RULE_OF_KIND } from '../report/findings.js';

function objectsOnLine({ program, file, config }: FileAnalysis, line: number): ObjectsAt {
  const name = path.basename(file.fileName);
  const lineCount = file.getLineAndCharacterOfPosition(file.text.trimEnd().length).line + 1;
  if (line > lineCount)
    throw new UsageError(`\`${name}\` has no line ${String(line)}: it ends at line ${String(lineCount)}.`);
  if (isSkipped(file, config.settings))
    throw new UsageError(
      `\`${name}\` is not checked, because its first comment says that it is generated. Set \`includeGenerated\` to check it.`,
    );
  return analyseLine(program, file, config.settings, line);
}

/** Every conversion of a file that has been analysed widely. With `lines`, every object on them. */
export function explainFile(
  analysed: FileAnalysis,
  { messages, suppressedMessages }: Messages,
  lines?: readonly number[],
): Explanation[] {
  const { file, config } = analysed;
  const [reported, suppressed] = [byMismatch(messages), byMismatch(suppressedMessages)];
  const excuseOf = (mismatch: Mismatch): string | undefined => {
    if (reported.has(mismatch)) return undefined;
    const suppression = suppressed.get(mismatch)?.suppressions[0];
    if (suppression) return suppression.kind === 'file' ? 'eslint-suppressions.json' : 'an eslint-disable comment';
    const rule = RULE_OF_KIND[mismatch.kind];
    if (messages.some(({ fatal }) => fatal)) return 'the file has a syntax error';
    if (!config.rules.get(rule)?.severity || analysed.mismatches.includes(mismatch)) return `${rule} is off`;
    const reason = mismatch.reason?.();
    if (reason && isCovered(mismatch, config.rules.get(rule)?.options ?? {}))
      return `${reason.text}; \`pedantic: true\` reports it`;
    return `${rule} needs ${mismatch.kind === 'lost' ? '`placeholders: true`' : "`scope: 'all'`"}`;
  };
  const { verdicts } = analysed.analysis;
  if (!lines) return verdicts.flatMap((verdict) => explainVerdict(verdict, file, excuseOf));
  return lines.flatMap((line) => {
    const { sites, refused } = objectsOnLine(analysed, line);
    const there = verdicts.filter(({ conversion }) => conversion.objects.some(({ site }) => sites.has(site.node)));
    return [
      ...refused.map((object) => explainRefusal(object, file, config.settings)),
      ...there.flatMap((verdict) => explainVerdict(verdict, file, excuseOf)),
    ];
  });
}
