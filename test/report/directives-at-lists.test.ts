import { expect, test } from 'vitest';
import { lint } from '../support/lint.js';

function problemsUnder(name: string, code: string) {
  return lint(`// lost-fields-ignore ${name}\n${code}`).filter(
    ({ ruleId }) => ruleId === 'lost-fields/valid-directives',
  );
}

test.each([
  'export interface KilnView { id: string; glaze: string }',
  'export class KilnInput { id = 0; glaze = "" }',
  'export const query = `select id, glaze from kilns`;',
  'export const query = `query { kiln { id glaze } }`;',
  'export function addKiln(id: string, glaze: string, peakTemp: number) {}',
  "export const columns = [{ key: 'id' }, { key: 'glaze' }, { key: 'peakTemp' }];",
])('a directive is valid for as long as the group lacks the field: %s', (code) => {
  expect(problemsUnder('fuel', code)).toEqual([]);
  expect(problemsUnder('glaze', code).map(({ messageId }) => messageId)).toEqual(['needless']);
});
