import { escapeControls } from '../core/controls.js';
import { type Span, spanOf } from '../core/span.js';
import { counted } from '../core/words.js';
import { cautionsOf } from '../report/checklist-words.js';
import { type ExplainedField, explainVerdict, type Explanation } from '../report/explain-model.js';
import { explainReport } from '../report/explain-text.js';
import { sensitivityAlong } from '../report/reported.js';
import { diagnostic } from '../report/terminal/diagnostic.js';
import { excerptOf } from '../report/terminal/excerpt.js';
import type { Style } from '../report/terminal/style.js';
import { widthOf } from '../report/terminal/text.js';
import type { Carrying } from './answers.js';
import { diffOf } from './diff.js';
import { mismatchesOf, type Question } from './questions.js';
import { unmask } from './unreviewed.js';
import type { WorkItem } from './worklist.js';

const MOST_CODE_LINES = 14;
/** Of the fields without a finding, on each side. */
const MOST_OTHER_FIELDS = 8;

/** Marks the findings that are not asked about now, such as old ones, whose rows are left out. */
const NOT_ASKED = 'not asked';

/** What a screen is drawn from. */
export interface View {
  readonly entry: WorkItem;
  readonly question: Question;
  readonly offer: Carrying | undefined;
  readonly cwd: string;
  readonly style: Style;
}

function linesOf({ source }: Question): string[] {
  return unmask(source.text).split(/\r\n|[\r\n\u2028\u2029]/);
}

export function heading(title: string, { width, paint }: Style): string {
  const rule = '─'.repeat(Math.max(width - widthOf(title) - 4, 0));
  return `${paint('frame', '──')} ${paint('strong', title)} ${paint('frame', rule)}`;
}

/** The messages, with the code that they cite. The report's own map and help are left out, since the review shows more. */
export function messagesShownFor({ entry, question, cwd, style }: View): string[] {
  const [first, ...others] = question.items.map(({ id, message }) => ({ ...message, cause: entry.causes.get(id) }));
  const page = { style, cwd, filePath: entry.fileName, lines: linesOf(question) };
  return first ? diagnostic([first, ...others], page, 'brief') : [];
}

/** The list, or the code that makes and fills the objects in question. */
function spansOf(question: Question): Span[] {
  if ('analysed' in question)
    return mismatchesOf(question)
      .flatMap(({ object }) => [object.site.node, ...object.site.writes])
      .filter((node) => node.getSourceFile() === question.analysed.file)
      .map(spanOf);
  return question.items.flatMap(({ place, message: { finding } }) => {
    const marked = (): Span | undefined =>
      question.source.groups().find(({ span }) => span.start === finding?.span.start)?.span;
    return place?.group.span ?? marked() ?? finding?.span ?? [];
  });
}

/** Where the entry would go: at the edit, or else beside the nearest sibling. */
function focusOf({ question, offer }: View): number | undefined {
  return offer?.start ?? question.items[0]?.focus?.start;
}

/** The code in question, unless the messages have shown it all. Of long code, the lines where the entry would go. */
export function codeOf(view: View): string[] {
  const { question, style } = view;
  const { source, items } = question;
  const numbers = spansOf(question).flatMap(({ start, end }) => [start, end].map((at) => source.locationOf(at).line));
  const [first, last] = [Math.min(...numbers), Math.max(...numbers)];
  if (numbers.length === 0 || (first === last && items.some(({ message }) => message.line === first))) return [];
  const focus = source.locationOf(focusOf(view) ?? 0).line;
  const from = Math.max(first, Math.min(focus - MOST_CODE_LINES / 2, last - MOST_CODE_LINES + 1));
  const to = Math.min(last, from + MOST_CODE_LINES - 1);
  const margin = String(last).length;
  const rows = linesOf(question)
    .slice(from - 1, to)
    .map((line, index) => {
      const { text } = excerptOf(line, 0, 0, style.width - margin - 3);
      return `${style.paint('frame', `${String(from + index).padStart(margin)} |`)} ${text}`.trimEnd();
    });
  const hidden = (count: number, words: string): string[] => (count > 0 ? [style.paint('faint', words)] : []);
  return [
    '',
    ...hidden(from - first, `after ${counted(from - first, 'line')}`),
    ...rows,
    ...hidden(last - to, `and ${counted(last - to, 'more line')}`),
  ];
}

/**
 * The field map of `--explain`, for the objects in question. A long one keeps every finding, and a few other fields:
 * first those that have a value, since props and options may have hundreds that nobody sets.
 */
export function fieldMapOf({ question, cwd, style }: View): string[] {
  if (!('verdict' in question)) return [];
  const { analysed, verdict } = question;
  const asked = mismatchesOf(question);
  let hidden = 0;
  const isMismatch = ({ status, excuse }: ExplainedField): boolean =>
    excuse === undefined && asked.some(({ kind }) => kind === status);
  const hasValue = ({ status }: ExplainedField): boolean => status === 'carried' || status === 'written';
  const shortened = (all: readonly ExplainedField[]): ExplainedField[] => {
    const fields = all.filter(({ excuse }) => excuse !== NOT_ASKED);
    const dropped = fields
      .filter((field) => !isMismatch(field))
      .sort((a, b) => Number(hasValue(b)) - Number(hasValue(a)))
      .slice(MOST_OTHER_FIELDS);
    hidden += dropped.length;
    return fields.filter((field) => !dropped.includes(field));
  };
  const explanations = explainVerdict(verdict, analysed.file, (mismatch) =>
    asked.includes(mismatch) ? undefined : (mismatch.reason?.()?.text ?? NOT_ASKED),
  )
    .filter((_, index) => asked.some(({ object }) => object === verdict.conversion.objects[index]))
    .map(({ target, sources, ...rest }): Explanation => {
      const shortSources = sources.map((source) => ({
        ...source,
        fields: shortened(source.fields.filter(({ status }) => status !== 'carried' && status !== 'lost')),
      }));
      return { ...rest, target: { ...target, fields: shortened(target.fields) }, sources: shortSources };
    });
  const rows = explainReport(explanations, cwd, style).trimEnd().split('\n');
  return ['', ...rows, ...(hidden > 0 ? [style.paint('faint', `    and ${counted(hidden, 'more field')}`)] : [])];
}

export function offerOf({ question, offer, style }: View): string[] {
  const routes = question.items.flatMap(({ message }) => message.finding?.route ?? []);
  const cautions = routes.flatMap((route) =>
    cautionsOf({ sensitivity: sensitivityAlong(route) }).map((caution) =>
      escapeControls(`\`${route.field}\`: ${caution}`),
    ),
  );
  if (!offer)
    return ['', ...(cautions.length > 0 ? cautions : [style.paint('faint', 'No edit can be suggested for this.')])];
  const steps = offer.steps.map((step) => `${style.paint('help', '[c]')} ${escapeControls(step)}`);
  return ['', ...cautions, ...steps, ...diffOf(offer, style)];
}
