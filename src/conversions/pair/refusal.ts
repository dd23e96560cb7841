/** The test that an object failed, and so why it is no conversion, or why what feeds it is no source. */
export type Refusal =
  | 'fewNamesakes'
  | 'lowShare'
  | 'byPosition'
  | 'part'
  | 'helper'
  | 'delegates'
  | 'tooDeep'
  | 'noFields'
  | 'noData'
  | 'filter'
  | 'remembered'
  | 'patch'
  | 'inside';

export function isAccepted<Result extends object>(outcome: Result | Refusal): outcome is Result {
  return typeof outcome !== 'string';
}
