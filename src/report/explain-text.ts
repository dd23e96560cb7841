import path from 'node:path';
import { escapeControls } from '../core/controls.js';
import type { ExplainedField, Explanation, FieldStatus } from './explain-model.js';
import { type Style, styleFor } from './terminal/style.js';
import { padToWidth, widthOf } from './terminal/text.js';

const WIDEST_NAME = 40;

const WORDS: Readonly<Record<FieldStatus, string>> = {
  carried: 'carried',
  written: 'written here',
  empty: 'written with an empty value',
  default: "left to the target's default",
  delegated: 'filled by a helper or by the callers',
  untouched: 'not touched here',
  read: 'read, but not carried',
  waived: 'left out on purpose',
  absent: 'holds nothing on this branch',
  unknown: 'unknown',
  lost: 'lost',
  unused: 'unused',
  unset: 'unset',
  crossed: 'crossed',
  leaked: 'leaked',
};

const FINDINGS: readonly FieldStatus[] = ['lost', 'unused', 'unset', 'crossed', 'leaked'];

function fateOf({ status, from = [], excuse, cause, evidence }: ExplainedField, { paint }: Style): string {
  const origin = from.length > 0 ? `← ${escapeControls(from.join(', '))}` : '';
  if (status === 'carried' && origin) return origin;
  const isReported = FINDINGS.includes(status) && excuse === undefined;
  const words = isReported ? paint('error', WORDS[status]) : WORDS[status];
  const note = excuse === undefined ? '' : `(not reported: ${escapeControls(excuse)})`;
  const detail = cause ?? evidence;
  return [words + (detail === undefined ? '' : `${cause ? ':' : '.'} ${escapeControls(detail)}`), origin, note]
    .filter(Boolean)
    .join(' ');
}

/** The source's fields that the target's rows do not already account for. */
function leftoversOf({ sources }: Explanation): ExplainedField[] {
  return sources.flatMap(({ name: owner, type, fields }) =>
    fields
      .filter(({ status }) => status !== 'carried' && status !== 'lost')
      .map((field) => ({ ...field, name: `${owner ?? type ?? 'source'}.${field.name}` })),
  );
}

function block(explanation: Explanation, cwd: string, style: Style): string {
  const { filePath, line, column, target, sources, isConverter, reason, unknowns, refusal } = explanation;
  const from =
    sources.map(({ type, name }) => type ?? name ?? 'an unnamed type').join(' + ') ||
    (refusal ? 'nothing' : 'a spread');
  const kind = refusal ? 'No conversion' : isConverter && !target.path ? 'A converter' : 'A conversion';
  const to = (target.type ?? 'an unnamed type') + (target.path && ` at ${target.path}`);
  const title = `${explanation.function === null ? '' : `${explanation.function}: `}${from} → ${to}`;
  const leftovers = leftoversOf(explanation);
  const width = [...target.fields, ...leftovers].reduce(
    (most, { name }) => Math.max(most, widthOf(escapeControls(name))),
    0,
  );
  const row = (field: ExplainedField): string =>
    `    ${padToWidth(escapeControls(field.name), Math.min(width, WIDEST_NAME))}  ${fateOf(field, style)}`;
  return [
    style.paint('strong', escapeControls(title)),
    `  ${style.paint('frame', escapeControls(`${path.relative(cwd, filePath)}:${String(line)}:${String(column)}`))}`,
    `  ${kind}, because ${escapeControls(reason)}.`,
    ...(refusal ? [`  ${escapeControls(refusal.remedy)}`] : []),
    ...target.fields.map(row),
    ...(leftovers.length > 0 ? ['  Other fields of the source:', ...leftovers.map(row)] : []),
    ...unknowns.map(
      (unknown) =>
        `  ${style.paint('warning', unknown.isLimit ? 'Past a limit' : 'Unknown')}: ${escapeControls(unknown.reason)}.`,
    ),
  ].join('\n');
}

/** What `--explain` prints on a terminal. */
export function explainReport(
  explanations: readonly Explanation[],
  cwd: string,
  style = styleFor(process.stdout),
  isForLine = false,
): string {
  if (explanations.length === 0 && isForLine)
    return 'No object is built or filled there. Name a line of a literal, a `new` or an assignment to a field, or of a function with one.\n';
  if (explanations.length === 0)
    return 'No conversions found. To have a function checked as one, put `// lost-fields-check` before it.\n';
  return `${explanations.map((explanation) => block(explanation, cwd, style)).join('\n\n')}\n`;
}
