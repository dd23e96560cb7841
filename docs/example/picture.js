// Draws the example's checklist, terminal report and review as SVG pictures, in the folder given as the argument.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { stripVTControlCharacters } from 'node:util';
import { addFieldStory } from './add-field.js';
import { withCopy } from './copy.js';
import { exampleReport } from './report.js';
import { exampleReview } from './review.js';

const COLUMNS = 80;
const CELL = { width: 8.4, height: 19 };
const PADDING = 20;
const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const INKS = {
  plain: '#c9d1d9',
  1: '#f0f6fc',
  2: '#8b949e',
  31: '#ff7b72',
  32: '#7ee787',
  33: '#e3b341',
  34: '#79c0ff',
  36: '#56d4dd',
};
const ESCAPE = '\u001b[';

function escapeXml(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The stretches of a line between colour codes. */
function runsOf(line) {
  const [plain, ...coded] = line.split(ESCAPE);
  const runs = coded.map((part) => ({
    codes: part.slice(0, part.indexOf('m')).split(';'),
    text: part.slice(part.indexOf('m') + 1),
  }));
  return [{ codes: [], text: plain }, ...runs];
}

/** Each phrase is placed by its column, so that carets line up in whichever font the viewer has. */
function drawLine(line, row) {
  let column = 0;
  return runsOf(line).flatMap(({ codes, text }) => {
    const start = column;
    column += text.length;
    const look = `fill="${INKS[codes.at(-1)] ?? INKS.plain}"${codes[0] === '1' ? ' font-weight="bold"' : ''}`;
    return [...text.matchAll(/\S+(?: \S+)*/g)].map(({ 0: phrase, index }) => {
      const x = (PADDING + (start + index) * CELL.width).toFixed(1);
      const y = PADDING + (row + 0.75) * CELL.height;
      const length = (phrase.length * CELL.width).toFixed(1);
      return `<text x="${x}" y="${y}" textLength="${length}" ${look}>${escapeXml(phrase)}</text>`;
    });
  });
}

function draw(title, text) {
  const lines = text.replaceAll(path.sep, '/').split('\n');
  const columns = Math.max(COLUMNS, ...lines.map((line) => stripVTControlCharacters(line).length));
  const width = Math.round(columns * CELL.width) + 2 * PADDING;
  const height = lines.length * CELL.height + 2 * PADDING;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title} of lost-fields on the example project</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
    `<g font-family="${FONTS}" font-size="14">`,
    ...lines.flatMap(drawLine),
    '</g>',
    '</svg>\n',
  ].join('\n');
}

// The picture must not depend on the terminal or the system that it is made on.
process.stdout.columns = COLUMNS;
const report = await exampleReport({ cwd: import.meta.dirname, color: true });
const folder = process.argv[2] ?? path.dirname(import.meta.dirname);
writeFileSync(path.join(folder, 'terminal-report.svg'), draw('The terminal report', report));
writeFileSync(
  path.join(folder, 'review.svg'),
  draw('A review', await withCopy((copy) => exampleReview(copy, COLUMNS))),
);
writeFileSync(path.join(folder, 'checklist.svg'), draw('The checklist', await addFieldStory(true)));
