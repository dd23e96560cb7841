import { cached } from '../../core/cached.js';
import { keyOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { readGraphql, readGraphqlFields } from './graphql/graphql.js';
import { readTemplate } from './markup/template.js';
import type { LanguageReader, Passage, PassageReading } from './reading.js';
import { HOLE } from './scan/scanner.js';
import { readSql, readSqlColumns } from './sql/sql.js';
import { nodesIn } from './typescript/nodes.js';
import { joinedKeyLists } from './typescript/repeats/joined-keys.js';

/** No query with two names in it is shorter. */
const MIN_LENGTH = 12;

/** Spaces, comments, holes and brackets before a query's first word. */
const LEAD = new RegExp(`^(?:[\\s(${HOLE}]+|(?:--|#).*|/\\*[^]*?\\*/)*`);
const SQL_START =
  /^(?:select\s|with\s+(?:recursive\s+)?\S+\s*(?:as\b|\()|(?:insert|replace)\s+(?:\w+\s+){0,2}into\s|update\s+(?:\S+\s+){1,3}set\s|delete\s+from\s|create\s+(?:\w+\s+){0,3}(?:table|view|type)\s|begin\s*;)/i;
const GRAPHQL_START =
  /^(?:(?:query|mutation|subscription)(?:\s+\S+?)?\s*[({@]|fragment\s+\S+\s+on\s|(?:extend\s+)?(?:type|input)\s+\w+\s*(?:\{|implements\s|@))/;
/** The names under which a part of a query is kept. */
const PART_NAME = /(?:columns|cols|fields|select|selection|fragment)$/i;

function isText(node: ts.Node): node is ts.StringLiteralLike | ts.TemplateExpression {
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

function isSum(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
}

/** An escape keeps its length: a quote stays next to the name that it quotes, and `\n` ends a line. */
function unescaped(raw: string): string {
  return raw.replace(/\\([^])(?=(\w?))/g, (_, char: string, next: string) => {
    if (/["'`]/.test(char)) return next === '' ? `${char} ` : ` ${char}`;
    return char === 'n' ? ' \n' : char === '\\' ? '\\\\' : '  ';
  });
}

/** The text of a string or of strings joined with `+`, at its own offsets. Other code in it becomes holes. */
function passageOf(node: ts.Node, file: ts.SourceFile): Passage {
  const operands: ts.Node[] = [];
  let left = node;
  for (; isSum(left); left = left.left) operands.push(left.right);
  const offset = node.getStart(file);
  let text = '';
  const fill = (filler: string, end: number): void =>
    void (text += filler.repeat(Math.max(0, end - offset - text.length)));
  for (const operand of [left, ...operands.reverse()]) {
    fill(' ', operand.getStart(file) + (isText(operand) ? 1 : 0));
    const pieces = ts.isTemplateExpression(operand)
      ? [operand.head, ...operand.templateSpans.map(({ literal }) => literal)]
      : isText(operand)
        ? [operand]
        : [];
    for (const piece of pieces) {
      // The last piece of a template that is not closed is empty.
      const start = Math.min(piece.getStart(file) + 1, piece.end);
      fill(HOLE, start);
      text += unescaped(
        file.text.slice(start, piece.end - (ts.isTemplateHead(piece) || ts.isTemplateMiddle(piece) ? '${'.length : 1)),
      );
    }
    if (pieces.length === 0) fill(HOLE, operand.end);
  }
  return { filePath: file.fileName, text, offset };
}

/** A sentence starts with a capital, as in "Select a name, a date or a place from the list", and has none in `from`. */
function isSql(start: string): boolean {
  if (!SQL_START.test(start)) return false;
  if (/^[A-Z][a-z]/.test(start)) return /\s(?:From|Into|Set|Table|FROM|INTO|SET)\s/.test(start);
  return !/^select/i.test(start) || /\sfrom\s/i.test(start) || start.includes(HOLE) || start.startsWith('SELECT');
}

/** `@Component({ template: '…' })` */
function isAngularTemplate(holder: ts.Node): boolean {
  if (!ts.isPropertyAssignment(holder) || keyOf(holder.name) !== 'template') return false;
  const call = holder.parent.parent;
  return ts.isCallExpression(call) && ts.isDecorator(call.parent);
}

function readerOf(node: ts.Node, text: string): LanguageReader | undefined {
  const { parent } = node;
  const tag = ts.isTaggedTemplateExpression(parent)
    ? parent.tag
    : ts.isCallExpression(parent)
      ? parent.expression
      : undefined;
  if (isAngularTemplate(parent)) return readTemplate;
  const start = text.slice(LEAD.exec(text)?.[0].length);
  if (isSql(start)) return readSql;
  if (
    GRAPHQL_START.test(start) ||
    /^\s*#graphql\b/.test(text) ||
    /^(?:gql|graphql)$/i.test((tag && lastNameOf(tag)) ?? '')
  )
    return readGraphql;
  const holder = tag && ts.isTaggedTemplateExpression(parent) ? parent.parent : parent;
  const isNamed = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
  if (!isNamed || !ts.isIdentifier(holder.name) || !PART_NAME.test(holder.name.text)) return undefined;
  if (joinedKeyLists(node).length > 0) return undefined;
  return text.includes(',') && !text.includes('{')
    ? readSqlColumns
    : text.includes('\n')
      ? readGraphqlFields
      : undefined;
}

function readStrings(file: ts.SourceFile): PassageReading {
  const readings: PassageReading[] = [];
  for (const node of nodesIn(file)) {
    if (node.end - node.pos < MIN_LENGTH || (!isText(node) && !isSum(node))) continue;
    if (isSum(node.parent) || ts.isJsxAttribute(node.parent)) continue;
    if (ts.isStringLiteralLike(node) && !/[\s,]/.test(node.text)) continue;
    const passage = passageOf(node, file);
    const reading = readerOf(node, passage.text)?.(passage);
    if (reading) readings.push(reading);
  }
  return {
    groups: readings.flatMap(({ groups }) => groups),
    comments: readings.flatMap(({ comments }) => comments),
    isBroken: false,
  };
}

const readingsByFile = new WeakMap<ts.SourceFile, PassageReading>();

/** The SQL and the GraphQL in a script's strings. A query may be a fragment, so none counts as broken. */
export function queriesIn(file: ts.SourceFile): PassageReading {
  return cached(readingsByFile, file, () => readStrings(file));
}
