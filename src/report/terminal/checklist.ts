import { escapeControls } from '../../core/controls.js';
import { asComments, cautionsOf, headingOf, ignoreDirective, oneLine } from '../checklist-words.js';
import {
  hintsOf,
  isOldName,
  isOpen,
  type JointChecklist,
  type PlaceState,
  qualifiedName,
  reportedName,
  placeStateOf,
  type WorkStep,
  workStepsOf,
} from '../checklists.js';
import { entryOf, fileAndLine } from '../reported.js';
import type { Style, Tone } from './style.js';
import { padToWidth, widthOf, wrap } from './text.js';

const INDENT = '  ';
const GAP = '  ';

const MARKS: Readonly<Record<PlaceState, { text: string; tone: Tone }>> = {
  lacks: { text: '✗ lacks', tone: 'warning' },
  stale: { text: '✗ stale', tone: 'warning' },
  hinted: { text: '? maybe', tone: 'faint' },
  excused: { text: '- excused', tone: 'faint' },
  has: { text: '✓ has', tone: 'help' },
};

/** A place that has followed a rename or a removal. */
const FOLLOWED = { text: '✓ updated', tone: 'help' } as const;

/** What a suggestion does with its entry. */
const SIGNS = { added: '+', repeated: '+', renamed: '→', removed: '-' } as const;

interface Cell {
  readonly text: string;
  readonly tone?: Tone;
}

/** A mark, a path, what is there, and last an entry that may be left out. */
type Row = readonly Cell[];

function rowOf({ place, depth }: WorkStep, { change }: JointChecklist, cwd: string): Row {
  const { form, holder = '' } = place;
  const [state, entry] = [placeStateOf(place), entryOf(place.finding)];
  const tone = isOpen(place) ? undefined : 'faint';
  const branch = depth === 0 ? '' : `${INDENT.repeat(depth - 1)}└ `;
  const texts = [branch + fileAndLine(cwd, place), form, holder].map(escapeControls);
  const suggested = entry === undefined ? '' : escapeControls(`${SIGNS[change]} ${oneLine(entry)}`);
  const mark = state === 'has' && isOldName({ change }) ? FOLLOWED : MARKS[state];
  return [mark, ...texts.map((text) => ({ text, tone }) as const), { text: suggested, tone: 'help' }];
}

function columnWidths(rows: readonly Row[]): number[] {
  return (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column]?.text ?? '')), 0),
  );
}

function lineWidth(widths: readonly number[]): number {
  return INDENT.length + widths.reduce((sum, width) => sum + (width > 0 ? GAP.length + width : 0), -GAP.length);
}

function drawRow(row: Row, widths: readonly number[], { paint }: Style): string {
  const cells = row.flatMap(({ text, tone }, column) => {
    const padded = padToWidth(text, widths[column] ?? 0);
    return padded === '' ? [] : (tone ? paint(tone, text) : text) + padded.slice(text.length);
  });
  return (INDENT + cells.join(GAP)).trimEnd();
}

/** A table where one fits. Otherwise only the marks line up, and a row that is too long goes on below its path. */
function drawRows(rows: readonly Row[], style: Style): string[] {
  const widths = columnWidths(rows);
  const [markWidth = 0] = widths;
  const fits = (row: Row, least: readonly number[]): boolean =>
    lineWidth(row.map(({ text }, column) => Math.max(widthOf(text), least[column] ?? 0))) <= style.edge;
  const aligned = lineWidth(widths.slice(0, -1)) <= style.edge ? widths.slice(0, -1) : [markWidth];
  return rows.flatMap((full) => {
    const row = fits(full, aligned) ? full : full.slice(0, -1);
    if (fits(row, aligned)) return drawRow(row, aligned, style);
    const below = [{ text: '' }, ...row.slice(2)];
    return [drawRow(row.slice(0, 2), aligned, style), drawRow(below, [markWidth + INDENT.length], style)];
  });
}

function paragraph(text: string, indent: string, { width }: Style): string[] {
  return wrap(escapeControls(text), width - indent.length, width - indent.length).map((line) => indent + line);
}

function declarationLines({ parts }: JointChecklist, { paint }: Style, cwd: string): string[] {
  return parts.map((part) => {
    const owner = parts.length > 1 ? paint('faint', ` (${escapeControls(qualifiedName(part))})`) : '';
    return `${INDENT}${paint('frame', '-->')} ${escapeControls(fileAndLine(cwd, part.declaration))}${owner}`;
  });
}

/** A field, its declarations, and a line for each place and each hint. */
export function checklistBlock(checklist: JointChecklist, style: Style, cwd: string): string[] {
  const { paint } = style;
  const steps = [...workStepsOf(checklist), ...hintsOf(checklist).map((place) => ({ place, depth: 0 }))];
  const rows = steps.map((step) => rowOf(step, checklist, cwd));
  const open = checklist.places.filter(isOpen);
  const comments = asComments(ignoreDirective([reportedName(checklist)]), open);
  const help = open.length > 0 ? [`Where that is deliberate, say so: ${comments}`] : [];
  return [
    ...paragraph(headingOf(checklist), '', style).map((line) => paint('strong', line)),
    ...declarationLines(checklist, style, cwd),
    ...drawRows(rows, style),
    ...[...cautionsOf(checklist), ...help].flatMap((text) => paragraph(text, INDENT, style)),
  ];
}
