import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from '../../../src/check/progress.js';

beforeEach(() => vi.stubEnv('TERM', 'xterm'));
afterEach(() => vi.unstubAllEnvs());

/** What is written by a run that shows a step at each of the given times. */
function written(terminal: { isTTY: boolean; columns?: number }, times: number[], title = 'Checking') {
  const chunks: string[] = [];
  let time = 0;
  const progress = new Progress({ ...terminal, write: (text: string) => chunks.push(text) > 0 }, () => time);
  progress.title = title;
  for (time of times) progress.show(`at ${String(time)}`);
  progress.clear();
  return chunks.map((chunk) => chunk.replace('\r\u001b[2K', '<erase>'));
}

test('a long run on a terminal redraws one line, and erases it', () => {
  expect(written({ isTTY: true }, [500, 1500, 1510, 2000])).toEqual([
    '<erase>Checking: at 1500',
    '<erase>Checking: at 2000',
    '<erase>',
  ]);
});

test('a short run, and any run into a pipe, shows nothing', () => {
  expect(written({ isTTY: true }, [100, 900])).toEqual([]);
  expect(written({ isTTY: false }, [5000])).toEqual([]);
});

test('the line neither wraps nor breaks', () => {
  expect(written({ isTTY: true, columns: 8 }, [2000], 'a\n注文注文')[0]).toBe(String.raw`<erase>a\n注文`);
});
