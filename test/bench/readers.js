// Times each reader of another language on hostile text of two sizes. Linear time gives a ratio near 10.
import path from 'node:path';
import { readerFor } from '../../dist/src/syntax/languages/languages.js';
import { FileRecord } from '../../dist/src/syntax/file-record.js';

const SMALL = 20_000;
/** Below this, the ratio is noise. */
const MIN_MILLISECONDS = 60;
const MAX_RATIO = 30;

const MARKS = [...'([{<"\'`\\-# \n,.:a$@', '/*', '--', '()', 'a.', 'a,', 'a ', '{{', '"""', '\\"', '<!--', '\n '];
/** For each language: what comes first, what is repeated, and what comes last. */
const SHAPES = {
  '.sql': [
    ['select ', 'a, ', 'b from t'],
    ['select a, b from t ', 'join u on a ', ''],
    ['', 'select a, b from t union ', ''],
    ['', 'create table t (a int);alter table t add b int;', ''],
    ['insert into t (a, b) values ', '(1, 2), ', ''],
    ['insert into t (a, b) ', 'into t (a, b) ', 'values (1, 2)'],
    ['create table t (', 'a int, ', ')'],
  ],
  '.graphql': [
    ['{ k { ', 'a ', '} }'],
    ['', 'type A { a: Int } ', ''],
    ['fragment F on K { a b c } {', ' k { a b c ...F }', '}'],
    ['query ($a: A, $b: B) {', ' k(a: $a, b: $b)', '}'],
  ],
  '.proto': [['message A {', ' int32 a = 1;', '}']],
  '.prisma': [['model A {', '\n a Int', '}']],
  '.json': [
    ['{', '"a": {"b": 1, "c": 2},', '}'],
    ['{"properties": {', '"a": {},', '}}'],
  ],
  '.yaml': [
    ['', 'a: 1\n', ''],
    ['', '- ', ''],
    ['a: [', 'b,\n ', ']'],
    ['a: ', '&b ', ''],
    ['a', ' \t', 'b'],
  ],
  '.vue': [
    ['<a ', ':b="c.d" ', '>'],
    ['', '<A :b="c.d" :e="c.f">{{ c.g }}', ''],
    ['', '<script></script>', ''],
    ['{', 'a.b ', '}'],
    ['<a ', 'b={', ''],
    ['', '<a', ''],
    ['---\n', ' ', ''],
  ],
  '.ts': [
    ['q(`select ', '${a}, b, ', ' from t`)'],
    ["q('select a' ", "+ ', b' ", ')'],
    ['q(`', '/* ', '`)'],
    ['q(`', '( ', '`)'],
    ['q(`update ', 'a ', '`)'],
    ['q(`query ', 'a', '`)'],
    ['q(`with ', 'a', '`)'],
  ],
};

function millisecondsFor(extension, text) {
  const filePath = path.resolve(`/bench/a${extension}`);
  const record = new FileRecord(filePath, text);
  const { user, system } = process.cpuUsage();
  // A record passes over a text with very long lines, so its reader is called directly.
  const reader = readerFor(filePath);
  if (reader) reader({ filePath, text, offset: 0 });
  else record.declarations();
  if (reader) record.isGenerated();
  const used = process.cpuUsage({ user, system });
  return (used.user + used.system) / 1000;
}

let slowest = 0;
let count = 0;
for (const [extension, own] of Object.entries(SHAPES)) {
  if (process.argv.length > 2 && !process.argv.includes(extension)) continue;
  const shapes = extension === '.ts' ? own : [...own, ...MARKS.map((mark) => ['', mark, ''])];
  for (const [first, repeated, last] of shapes) {
    const timeAt = (size) => millisecondsFor(extension, first + repeated.repeat(size / repeated.length) + last);
    const [small, large] = [SMALL, SMALL * 10].map(timeAt);
    count++;
    slowest = Math.max(slowest, large);
    if (large < MIN_MILLISECONDS || large / small < MAX_RATIO) continue;
    // The small text may have fitted between two garbage collections. Quadratic time shows again at the next size.
    if (timeAt(SMALL * 100) / large < MAX_RATIO) continue;
    console.log(
      `${extension} ${JSON.stringify([first, repeated, last])}: ${small.toFixed()} ms, then ${large.toFixed()} ms`,
    );
    process.exitCode = 1;
  }
}
console.log(`${count} texts of ${SMALL * 10} characters. The slowest took ${slowest.toFixed()} ms.`);
