// A place is a function or a declaration in which the authors wrote a new field.
import ts from 'typescript';
import { introduces, oldLineOf } from './changes.js';
import { byPrecedence, formOf, NEW_LOGIC } from './forms.js';
import { linesOf, namesIn, nodesBelow } from './text.js';

/** A hunk is an entry of a list if it is small, and if enough of the field's siblings stand near it. */
const MAX_GROWTH = 12;
const MAX_REMOVED = 3;
const NEAR = 5;
const MIN_SIBLINGS = 2;

/** How far a place reaches, each way, in a file that is not parsed. */
const REACH = 30;
/** A shorter function is a part of the code around it. */
const MIN_FUNCTION_LINES = 4;

function isEntry({ before }, { start, removed, added }, siblings) {
  if (removed.length > MAX_REMOVED || added.length - removed.length > MAX_GROWTH) return false;
  const near = namesIn(before.lines.slice(Math.max(0, start - NEAR), start + removed.length + NEAR));
  return [...near].filter((name) => siblings.has(name)).length >= MIN_SIBLINGS;
}

function isUnit(node) {
  if (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent)) return true;
  const { first, last } = linesOf(node);
  return ts.isFunctionLike(node) && node.body && last - first + 1 >= MIN_FUNCTION_LINES;
}

export function covers({ first, last }, line) {
  return first <= line && line <= last;
}

/** The old lines of the innermost function or declaration around a line. */
function extentAround({ before: { tree } }, line) {
  if (!tree) return { first: line - REACH, last: line + REACH };
  const unit = nodesBelow(tree, (node) => covers(linesOf(node), line)).findLast(isUnit);
  return unit ? linesOf(unit) : { first: line, last: line };
}

/** The places in one file for a field that was first declared by `origin.hunk`. */
export function placesIn(change, origin, siblings) {
  const { name } = origin;
  const places = [];
  for (const hunk of change.hunks) {
    if (hunk === origin.hunk || !introduces(hunk, name)) continue;
    const line = oldLineOf(hunk);
    const extent = extentAround(change, line);
    const form = isEntry(change, hunk, siblings) ? formOf(change, hunk, name) : NEW_LOGIC;
    const place = places.find((each) => (change.before.tree ? each.first === extent.first : covers(each, line)));
    if (!place) places.push({ file: change.file, origin, line, form, ...extent, hunks: [hunk] });
    else {
      place.hunks.push(hunk);
      if (byPrecedence(form, place.form) < 0) Object.assign(place, { line, form });
    }
  }
  return places;
}
