import { expect, test } from 'vitest';
import { argumentsFor } from '../../../src/review/editor.js';

const PLACE = { file: 'a.ts', line: '3', column: '5' };

test.each([
  ['vim', '+3 a.ts'],
  ['/opt/code/bin/nano -w', '+3 a.ts'],
  ['my-editor', '+3 a.ts'],
  ['code', '--wait --goto a.ts:3:5'],
  ['subl -w', 'a.ts:3:5'],
  ['/opt/WebStorm/bin/webstorm.sh --wait', '--line 3 a.ts'],
  ['"C:\\Program Files\\JetBrains\\bin\\idea64.exe" --wait', '--line 3 a.ts'],
  ['kate -b', '--line 3 a.ts'],
  ["'C:/Program Files/Notepad++/notepad++.exe' -multiInst", '-n3 a.ts'],
  ['Notepad.exe', 'a.ts'],
  ['open -W -t', 'a.ts'],
])('%s gets %s', (editor, expected) => {
  expect(argumentsFor(editor, PLACE, 'linux').join(' ')).toBe(expected);
});

test('on Windows, only an editor that is known to take +LINE gets it', () => {
  expect(['my-editor', 'gvim.exe'].map((editor) => argumentsFor(editor, PLACE, 'win32'))).toEqual([
    ['a.ts'],
    ['+3', 'a.ts'],
  ]);
});
