import path from 'node:path';
import { LIMITS } from '../core/limits.js';
import type { RefusedObject } from '../conversions/map/objects-at.js';
import type { Refusal } from '../conversions/pair/refusal.js';
import type { Settings } from '../core/settings/settings.js';
import type ts from '../core/typescript.cjs';
import type { Explanation } from './explain-model.js';

const MARK = 'Put `// lost-fields-check` before its function to have it checked.';

type Words = readonly [reason: string, remedy: string];

const WORDS: Readonly<Record<Exclude<Refusal, 'fewNamesakes' | 'lowShare'>, Words>> = {
  byPosition: [
    "fewer than two arguments are read from fields that are named like the callee's parameters",
    'Pass an object literal, or name the parameters after the fields.',
  ],
  part: ['it is only a part of another object', 'It is judged with the object that it is spread into.'],
  helper: ['its function copies fewer than two fields itself', `It is judged with its callers. ${MARK}`],
  delegates: [
    'it leaves the copying to a constructor or a helper',
    'It is judged there, or at the literal that it is given.',
  ],
  tooDeep: [`it lies more than ${String(LIMITS.objectDepth)} objects deep`, 'Build it in a function of its own.'],
  noFields: [
    'its type is a collection or a value, which has no fields to lose',
    'Give it an object type to have it checked.',
  ],
  noData: ['what it is filled from is no object of data', 'Fill it from an object with declared fields.'],
  filter: ["it is a query's filter, which takes the keys that it needs", MARK],
  remembered: [
    'it holds values that outlive the loop over their objects',
    'Build it inside that loop to have it checked.',
  ],
  patch: ["it is a part of the source's own type, and holds only changed values", MARK],
  inside: ['it lies inside the object that it is filled from', 'Build a new object to have it checked.'],
};

function wordsFor({ refusal, source, isTyped }: RefusedObject, { minCarriedShare }: Settings): Words {
  if (refusal === 'lowShare')
    return [
      `the ${String(source?.namesakes.length ?? 0)} fields that it copies are less than ${String(Math.round(minCarriedShare * 100))}% of those that it could`,
      `${MARK} A lower \`minCarriedShare\` lets in all such code.`,
    ];
  if (refusal !== 'fewNamesakes') return WORDS[refusal];
  if (!source)
    return [
      'it takes nothing from the fields of another object',
      'Only an object that is filled from another can lose its fields.',
    ];
  const count = source.namesakes.length;
  const copied =
    count === 0
      ? 'no field is'
      : `only ${source.namesakes.map((name) => `\`${name}\``).join(' and ')} ${count === 1 ? 'is' : 'are'}`;
  const needed =
    count >= 2 || !isTyped ? 'two are needed between declared types, and three otherwise' : 'two are needed';
  return [
    `${count > 2 ? 'neither side has a declared type' : `${copied} filled from a namesake (${needed})`}, and its function is no converter by its type names`,
    isTyped ? MARK : `It has no declared type to lose a field of. ${MARK}`,
  ];
}

/** Which test an object failed, and what would change that. */
export function explainRefusal(refused: RefusedObject, file: ts.SourceFile, settings: Settings): Explanation {
  const { line, character } = file.getLineAndCharacterOfPosition(refused.span.start);
  const [reason, remedy] = wordsFor(refused, settings);
  return {
    filePath: path.resolve(file.fileName),
    line: line + 1,
    column: character + 1,
    function: refused.functionName ?? null,
    isConverter: false,
    reason,
    target: { type: refused.typeName ?? null, path: '', fields: [] },
    sources: refused.source ? [{ name: null, type: refused.source.typeName ?? null, fields: [] }] : [],
    unknowns: [],
    refusal: { test: refused.refusal, remedy },
  };
}
