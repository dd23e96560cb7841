import { isAbsolute, relative, resolve } from 'node:path';
import { type Cause, causeText } from '../../core/cause.js';
import { escapeControls } from '../../core/controls.js';
import type { Message } from '../../core/message.js';
import { levelOf } from '../reported.js';
import { excerptOf } from './excerpt.js';
import { fieldMap } from './field-map.js';
import { groupByPlace, type MessageGroup } from './groups.js';
import { helpFor } from './help.js';
import { sourceLinesOf } from './source-lines.js';
import type { Style } from './style.js';
import { widthOf, wrap } from './text.js';

export interface Page {
  readonly style: Style;
  /** Paths are shown from here. */
  readonly cwd: string;
  readonly filePath: string;
  readonly lines: readonly string[];
}

const HANGING = '    ';

function heading(message: Message, { width, paint }: Style): string[] {
  const { finding, ruleId } = message;
  const label = finding?.state === 'hinted' ? 'hint' : levelOf(message) + (ruleId ? `[${escapeControls(ruleId)}]` : '');
  // In a finding, a line break can only come from a field's name.
  const paragraphs = finding?.route ? [message.message] : message.message.trim().split(/\r?\n/);
  const room = width - HANGING.length;
  const [first = '', ...others] = paragraphs.flatMap((text, index) =>
    wrap(escapeControls(text), index === 0 ? width - widthOf(label) - 2 : room, room),
  );
  return [
    paint(levelOf(message), label) + paint('strong', `: ${first}`.trimEnd()),
    ...others.map((line) => (line === '' ? '' : HANGING + paint('strong', line))),
  ];
}

function shownPath(filePath: string, cwd: string): string {
  return escapeControls(isAbsolute(filePath) ? relative(cwd, filePath) : filePath);
}

function snippet(message: Message, { style, cwd, filePath, lines }: Page, margin: string): string[] {
  const path = shownPath(filePath, cwd);
  const { paint } = style;
  // A message about a whole file, such as "File ignored", has no position.
  const { line = 0, column = 1, endLine = line, endColumn = column + 1 } = message as Partial<Message>;
  const place = `${margin}${paint('frame', '-->')} ${path}${line > 0 ? `:${String(line)}:${String(column)}` : ''}`;
  const source = lines[line - 1];
  if (source === undefined) return [place];
  const start = Math.min(Math.max(column - 1, 0), source.length);
  const end = endLine > line ? source.length : Math.max(start, endColumn - 1);
  const { text, indent, length } = excerptOf(source, start, end, style.width - margin.length - 3);
  const bar = paint('frame', `${margin} |`);
  return [
    place,
    bar,
    `${paint('frame', `${String(line).padStart(margin.length)} |`)} ${text}`.trimEnd(),
    `${bar} ${' '.repeat(indent)}${paint(levelOf(message), '^'.repeat(length))}`,
  ];
}

/** The second excerpt: the line that a finding's evidence lies on. */
function citedSnippet({ filePath, line }: Cause, page: Page, margin: string): string[] {
  const { style, cwd } = page;
  const { paint } = style;
  const lines = filePath === resolve(cwd, page.filePath) ? page.lines : sourceLinesOf(filePath);
  const place = `${margin}${paint('frame', '-->')} ${shownPath(filePath, cwd)}:${String(line)}`;
  const source = lines[line - 1]?.trimEnd();
  if (source === undefined) return [place];
  const { text } = excerptOf(source, source.search(/\S|$/), source.length, style.width - margin.length - 3);
  return [
    place,
    paint('frame', `${margin} |`),
    `${paint('frame', `${String(line).padStart(margin.length)} |`)} ${text}`,
  ];
}

function citedIn(group: MessageGroup): Cause[] {
  const all = group.flatMap(({ finding }) => finding?.cited ?? []);
  return [...new Map(all.map((place) => [`${String(place.line)} ${place.filePath}`, place])).values()];
}

function remark(label: string, text: string, { width, paint }: Style, margin: string): string[] {
  const indent = ' '.repeat(`${margin} = ${label}: `.length);
  const lead = `${margin} ${paint('frame', '=')} ${paint('help', `${label}:`)} `;
  const room = width - indent.length;
  const shown = escapeControls(text);
  const lines = widthOf(shown) <= room ? [shown] : wrap(shown, room, room);
  return lines.map((line, index) => (index === 0 ? lead : indent) + line);
}

/** One conversion's findings, or one message of another rule. A `brief` one has no map of fields and no help. */
export function diagnostic(group: MessageGroup, page: Page, length: 'full' | 'brief' = 'full'): string[] {
  const { style } = page;
  const cited = citedIn(group);
  const margin = ' '.repeat(String(Math.max(group.at(-1)?.line ?? 0, ...cited.map(({ line }) => line))).length);
  const bar = style.paint('frame', `${margin} |`);
  const places = groupByPlace(group).flatMap((place) => [
    ...place.flatMap((message) => heading(message, style)),
    ...snippet(place[0], page, margin),
  ]);
  const isFull = length === 'full';
  const map = (isFull ? fieldMap(group, style, style.width - margin.length - 3) : []).map((row) => `${bar} ${row}`);
  const notes = group.flatMap(({ cause }) => (cause ? causeText(cause, page.cwd) : []));
  const remarks = [
    ...notes.flatMap((note) => remark('note', note, style, margin)),
    ...(isFull ? helpFor(group, page.filePath) : []).flatMap((help) => remark('help', help, style, margin)),
  ];
  const evidence = cited.flatMap((place) => [bar, ...citedSnippet(place, page, margin)]);
  return [...places, ...evidence, ...(map.length > 0 ? [bar, ...map, bar] : []), ...remarks];
}
