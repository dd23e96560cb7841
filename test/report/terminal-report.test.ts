import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ESLint, Linter } from 'eslint';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { afterEach, describe, expect, test, vi } from 'vitest';
import format from '../../src/formatter.js';
import { withFindings } from '../../src/report/from-eslint.js';
import { type TerminalOptions, terminalReport } from '../../src/report/terminal/terminal-report.js';
import { lint } from '../support/lint.js';
import { scratchFolder } from '../support/project.js';
import { code } from './support/drawing.js';

const cwd = path.resolve('project');

function streamOf(stream: Partial<NodeJS.WriteStream>) {
  return stream as NodeJS.WriteStream;
}

function resultOf(source: string | undefined, messages: Partial<Linter.LintMessage>[], name = 'file.ts') {
  return { filePath: path.resolve(cwd, name), source, messages } as ESLint.LintResult;
}

function plain(results: ESLint.LintResult[], options: Partial<TerminalOptions> = {}) {
  return terminalReport(withFindings(results, cwd), { cwd, stream: streamOf({}), colour: false, ...options });
}

function reportOn(source: string, rules?: Linter.RulesRecord) {
  return plain([resultOf(source, lint(source, { preset: 'recommended', rules }))]);
}

/** A message of some other rule, on the first `marked` in a one-line source. */
function marking(source: string, marked: string) {
  const column = source.indexOf(marked) + 1;
  const place = { line: 1, column, endLine: 1, endColumn: column + marked.length };
  return resultOf(source, [{ ruleId: 'other', severity: 2, message: 'Look.', ...place }]);
}

function excerptIn(report: string) {
  const [, , , line = '', carets = ''] = report.split('\n');
  return { line, carets };
}

afterEach(() => vi.unstubAllEnvs());

describe('findings', () => {
  test('of one conversion share a map, wherever they are underlined', () => {
    const source = code`
      interface Order { id: string; coupon: string; tag: string; size: { width: number; height: number } }
      interface OrderDto { id: string; coupon?: string; rank?: number; size: { width: number; height: number } }
      function toDto(order: Order): OrderDto {
        return { id: order.id, size: { width: order.size.width, height: order.size.width } };
      }
      const toSize = (size: Order['size'] & { depth: number }): OrderDto['size'] => ({ ...size });
    `;
    expect(reportOn(source, { 'lost-fields/no-leaked-fields': ['warn', { scope: 'all' }] })).toMatchSnapshot();
  });

  test('stand beside the messages of other rules', () => {
    const source = code`
      // lost-fields-ignore nothing
      var isEmpty = (text: string) => text == null;
    `;
    expect(reportOn(source, { 'no-var': 'error', eqeqeq: 'warn' })).toMatchSnapshot();
  });

  test('get general help where there are many', () => {
    const fields = 'a?: 1; b?: 1; c?: 1; d?: 1; e?: 1';
    const report = reportOn(`interface Row { id: 1; ${fields} } interface RowDto { id: 1; ${fields} }
      const toDto = (row: Row): RowDto => ({ id: row.id });`);
    expect(report.match(/= help: .*/g)).toEqual([
      '= help: carry each lost field over',
      '= help: if it is deliberate, say so: `// lost-fields-ignore a, b, c, d, e`',
    ]);
  });

  test('show the change that caused them', () => {
    const result = marking('a', 'a');
    const cause = { message: 'Because', filePath: result.filePath, line: 7, column: 1 };
    const messages = result.messages.map((message) => ({ ...message, cause }));
    expect(plain([{ ...result, messages }])).toMatch(/\n {2}= note: Because \(.+:7\)\.\n/);
  });

  test('are counted, and without any the report is empty', () => {
    expect(plain([marking('a', 'a'), resultOf('', []), marking('b', 'b')])).toMatch(/\n2 errors in 2 files\n$/);
    expect(plain([resultOf('', [])])).toBe('');
  });
});

describe('the source line', () => {
  test.each([
    ['tabs', '\tif (a)\tuse(target);', '1 |     if (a)    use(target);', 22],
    ['wide characters', 'const 名前 = target;', '1 | const 名前 = target;', 17],
    ['emoji and accents', '"👩‍👩‍👧e\u0301" + target', '1 | "👩‍👩‍👧e\u0301" + target', 12],
    ['control characters', '"\u001b[2J\u202e" + target', '1 | "\\u001b[2J\\u202e" + target', 24],
  ])('keeps its carets in place after %s', (_, source, line, indent) => {
    expect(excerptIn(plain([marking(source, 'target')]))).toEqual({ line, carets: `${'  |'.padEnd(indent)}^^^^^^` });
  });

  test('is cut around the underlined part', () => {
    const report = plain([marking(`${'a'.repeat(1e6)} target ${'b'.repeat(1e6)}`, 'target')], {
      stream: streamOf({ columns: 40 }),
    });
    expect(excerptIn(report)).toEqual({
      line: '1 | ...aaaaaaaaaaa target bbbbbbbbbbb...',
      carets: '  |                ^^^^^^',
    });
  });

  test('fits any width, with the carets under the marked text', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', ' ', '\t', '名', '😀', '\u0007'),
      maxLength: 150,
      size: 'max',
    });
    const property = fc.property(text, text, fc.integer({ min: 40, max: 160 }), (before, after, columns) => {
      const { line, carets } = excerptIn(
        plain([marking(`${before}XYZ${after}`, 'XYZ')], { stream: streamOf({ columns }) }),
      );
      expect(stringWidth(line)).toBeLessThanOrEqual(columns);
      expect(carets.slice(stringWidth(line.slice(0, line.indexOf('XYZ'))))).toBe('^^^');
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test('is read from the file when the result has none', () => {
    const file = path.join(scratchFolder({ 'a.ts': '\uFEFFfirst\r\nsecond\r\n' }), 'a.ts');
    const result = resultOf(undefined, [{ severity: 1, message: 'Look.', line: 2, column: 1 }], file);
    expect(excerptIn(plain([result]))).toEqual({ line: '2 | second', carets: '  | ^' });
  });

  test('is left out for a message without a position, and for a file that is gone', () => {
    expect(plain([resultOf('text', [{ severity: 1, ruleId: null, message: 'File ignored.' }])])).toBe(
      'warning: File ignored.\n --> file.ts\n\n1 warning in 1 file\n',
    );
    expect(plain([resultOf(undefined, [{ severity: 2, message: 'Gone.', line: 3, column: 4 }])])).toBe(
      'error: Gone.\n --> file.ts:3:4\n\n1 error in 1 file\n',
    );
  });
});

test('no control character in a name or a path reaches the terminal', () => {
  const key = '"a\\u001b[2J\\nb"';
  const source = `interface Row { id: 1; ${key}: 1 } interface RowDto { id: 1; ${key}?: 1 }
    const toDto = (row: Row): RowDto => ({ id: row.id });`;
  const report = plain([resultOf(source, lint(source), 'a\u0007.ts')]);
  expect(report).toContain('row.a\\u001b[2J\\nb → ??');
  expect(report.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

describe('colour', () => {
  test.each([
    [{}, true, true],
    [{}, false, false],
    [{ TERM: 'dumb' }, true, false],
    [{ NO_COLOR: '1' }, true, false],
    [{ NO_COLOR: '' }, true, true],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false, true],
    [{ FORCE_COLOR: '0' }, true, false],
  ])('with %j, in a terminal: %s', (environment: Record<string, string>, isTTY, isColoured) => {
    for (const name of ['FORCE_COLOR', 'NO_COLOR', 'TERM']) vi.stubEnv(name, environment[name]);
    const report = terminalReport([marking('a', 'a')], { cwd, stream: streamOf({ isTTY }) });
    expect(report.includes('\u001b[')).toBe(isColoured);
    expect(stripVTControlCharacters(report)).toBe(plain([marking('a', 'a')]));
  });

  test("follows ESLint's own flag first", () => {
    vi.stubEnv('FORCE_COLOR', '1');
    expect(format([marking('a', 'a')], { cwd, color: false })).not.toContain('\u001b');
  });
});
