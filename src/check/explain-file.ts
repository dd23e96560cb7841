import path from 'node:path';
import { analyseFile, analyseLine, isSkipped } from '../conversions/analyse.js';
import type { Mismatch } from '../conversions/judge/mismatch.js';
import { isCovered } from '../conversions/judge/rule-options.js';
import type { ObjectsAt } from '../conversions/map/objects-at.js';
import { UsageError } from '../core/usage-error.js';
import type { FileAnalysis } from '../lint/file-analysis.js';
import { mismatchesByMessage } from '../lint/message-mismatches.js';
import type { Messages } from '../lint/messages.js';
import { explainVerdict, type Explanation } from '../report/explain-model.js';
import { explainRefusal } from '../report/explain-refusal.js';
import { RULE_OF_KIND } from '../report/findings.js';

/** The wider analysis has findings of its own, which are told apart by what they say. */
function keyOf({ kind, span, path }: Mismatch): string {
  return JSON.stringify([kind, span.start, path]);
}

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

/** Every conversion of a file, also those that the config's scope leaves out. With `lines`, every object on them. */
export function explainFile(
  checked: FileAnalysis,
  { messages, suppressedMessages }: Messages,
  lines?: readonly number[],
): Explanation[] {
  const { program, file, config } = checked;
  const excuses = new Map<string, string | undefined>();
  for (const [message, mismatch] of mismatchesByMessage(checked, [...messages, ...suppressedMessages])) {
    const suppression = suppressedMessages.find((each) => each === message)?.suppressions[0];
    const excuse = suppression?.kind === 'file' ? 'eslint-suppressions.json' : 'an eslint-disable comment';
    excuses.set(keyOf(mismatch), suppression && excuse);
  }
  const excuseOf = (mismatch: Mismatch): string | undefined => {
    const rule = RULE_OF_KIND[mismatch.kind];
    if (excuses.has(keyOf(mismatch))) return excuses.get(keyOf(mismatch));
    if (messages.some(({ fatal }) => fatal)) return 'the file has a syntax error';
    if (!config.rules.get(rule)?.severity || checked.mismatches.includes(mismatch)) return `${rule} is off`;
    const reason = mismatch.reason?.();
    if (reason && isCovered(mismatch, config.rules.get(rule)?.options ?? {}))
      return `${reason.text}; \`pedantic: true\` reports it`;
    return `${rule} needs ${mismatch.kind === 'lost' ? '`placeholders: true`' : "`scope: 'all'`"}`;
  };
  const { verdicts } = analyseFile(program, file, config.settings, 'all');
  if (!lines) return verdicts.flatMap((verdict) => explainVerdict(verdict, file, excuseOf));
  return lines.flatMap((line) => {
    const { sites, refused } = objectsOnLine(checked, line);
    const there = verdicts.filter(({ conversion }) => conversion.objects.some(({ site }) => sites.has(site.node)));
    return [
      ...refused.map((object) => explainRefusal(object, file, config.settings)),
      ...there.flatMap((verdict) => explainVerdict(verdict, file, excuseOf)),
    ];
  });
}
