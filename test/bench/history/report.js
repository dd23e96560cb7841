import { isExpected } from './forms.js';

const COMMIT_LENGTH = 10;

/** Paths and names come from the clone, and must not act on the terminal. */
function row(cells) {
  return cells.map((cell) => cell.replace(/\p{Cc}/gu, '?')).join('\t');
}

/** A row for each first edit, each place and each unwanted finding of one commit. */
export function detailsOf({ feature, shown, unwanted, failure }, { list }) {
  const stateOf = (place) => {
    const { round, finding } = shown.get(place) ?? {};
    if (round) return `${finding ? 'reported' : 'hinted'} in round ${round}`;
    return list ? 'place' : 'missed';
  };
  const at = ({ origin, file, line }) => [origin.field, `${file}:${line}`];
  const places = feature.places.filter((place) => isExpected(place) || shown.has(place));
  return [
    ...(failure ? [['failed', failure]] : []),
    ...feature.origins.map(({ owner, field, change }) => ['first edit', owner, field, change.file]),
    ...places.map((place) => [stateOf(place), place.form, ...at(place)]),
    ...unwanted.finding.map((report) => ['unwanted', '-', ...at(report)]),
  ].map((cells) => row([feature.commit.slice(0, COMMIT_LENGTH), ...cells]));
}

function aligned(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => String(cells[column]).length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : String(cell).padStart(widths[column]));
  return rows.map((cells) => cells.map(pad).join('  ').trimEnd());
}

function share(title, part, whole) {
  return [title, `${part} of ${whole}`, whole === 0 ? '' : `${Math.round((100 * part) / whole)}%`];
}

/** The table by form, and the four shares. The places of a commit on which the command failed count as missed. */
export function summaryOf(results, { list, types }) {
  const all = results.flatMap(({ feature, shown }) => feature.places.map((each) => ({ ...each, ...shown.get(each) })));
  const expected = all.filter(isExpected);
  const count = (places, key) => places.filter((place) => place[key]).length;
  const rowOf = (title, places) => [title, places.length, count(places, 'finding'), count(places, 'round')];
  const forms = [...new Set(expected.map(({ form }) => form))].sort();
  const table = [
    ['Form', 'Places', 'Reported', 'Shown'],
    ...forms.map((form) =>
      rowOf(
        form,
        expected.filter((place) => place.form === form),
      ),
    ),
    rowOf('All', expected),
  ];
  if (list) return [`Commits: ${results.length}`, '', ...aligned(table.map((cells) => cells.slice(0, 2)))];

  const wanted = (title, kind) =>
    share(title, count(all, kind), count(all, kind) + results.flatMap(({ unwanted }) => unwanted[kind]).length);
  return [
    `Commits: ${results.length}, ${types ? 'with' : 'without'} types. Failed: ${count(results, 'failure')}.`,
    '',
    ...aligned(table),
    '',
    ...aligned([
      share('Places reported', count(expected, 'finding'), expected.length),
      share('Places shown', count(expected, 'round'), expected.length),
      wanted('Findings wanted', 'finding'),
      wanted('Hints wanted', 'hint'),
    ]),
  ];
}
