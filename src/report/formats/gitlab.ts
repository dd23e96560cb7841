import { causeText } from '../../core/cause.js';
import { asLogJson, escapeControls } from '../../core/controls.js';
import { type Findings, hostPath, SYNTAX_RULE } from '../reported.js';
import { annotationsOf } from './annotations.js';

const SEVERITIES = { error: 'major', warning: 'minor' } as const;

/** A Code Quality report. GitLab lists findings outside the diff too, so a new field needs no entry of its own. */
export function gitlabReport({ results }: Findings, root: string): string {
  const issues = annotationsOf(results, root).map(({ text, related, ruleId, fingerprint, level, filePath, line }) => ({
    description: escapeControls([text, ...related.map((place) => causeText(place, root))].join(' ')),
    check_name: ruleId ?? SYNTAX_RULE,
    fingerprint,
    severity: SEVERITIES[level],
    location: { path: hostPath(root, filePath), lines: { begin: line } },
  }));
  return asLogJson(issues, 2);
}
