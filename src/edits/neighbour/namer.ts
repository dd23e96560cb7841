import ts from '../../core/typescript.cjs';
import { type Casing, CASINGS } from './casing.js';
import { columnFor, type Example } from './columns.js';
import type { FieldInfo } from './field-type.js';
import { isRead, type Mention } from './mentions.js';
import type { Neighbour } from './neighbours.js';
import type { Namer } from './rewrite.js';

const SNAKE_CASE = { text: /['"`.][a-z]+(?:_[a-z]+)+['"` ]/, code: /[\s.][a-z]+(?:_[a-z]+)+\b/ };

/** Equal for mentions that name a field of the same object, or are keys of the same one. */
function sideOf(mention: Mention, asVariable: boolean): string {
  if (mention.role === 'shorthand') return asVariable ? 'variable' : 'key';
  return mention.role === 'member' ? `${String(isRead(mention))} ${String(mention.from)}` : mention.role;
}

/** The mentions that show how to spell one gap. A string's gaps may differ, as in `'first_name as firstName'`. */
function examplesFor(mention: Mention, asVariable: boolean, model: Neighbour, all: readonly Neighbour[]): Example[] {
  const side = sideOf(mention, asVariable);
  return all.flatMap(({ shape, mentions, field }) => {
    const isAlike = (other: Mention, index: number): boolean =>
      mention.role === 'text'
        ? shape === model.shape && model.mentions[index] === mention
        : sideOf(other, asVariable) === side;
    return mentions.filter(isAlike).map((other) => ({ mention: other, field }));
  });
}

function inTheirCasing(
  name: string,
  mention: Mention,
  asVariable: boolean,
  examples: readonly Example[],
): string | undefined {
  const casings = mention.casings.filter((casing: Casing) =>
    examples.every((other) => other.mention.casings.includes(casing)),
  );
  const spellings = new Set(casings.map((casing) => CASINGS[casing](name)));
  if (spellings.size === 1) return [...spellings][0];
  if (mention.role === 'member' && mention.from > 0 && casings.includes('pascal')) return CASINGS.pascal(name);
  if (mention.role === 'text' && /\w[-_]$/.test(mention.node.text.slice(0, mention.from))) return undefined;
  // Names of one word do not show the casing. The declaration's is right, unless the code around uses another.
  const around = (ts.findAncestor(mention.node, ts.isClassLike) ?? mention.node.getSourceFile()).getText();
  const mayBeSnake = casings.includes('snake') && SNAKE_CASE[mention.role === 'text' ? 'text' : 'code'].test(around);
  const mayBeCamel = casings.includes('camel') && CASINGS.camel(name) !== name && mention.role !== 'text';
  const isDoubtful = name.includes('_') ? mayBeCamel && !isRead(mention) : mayBeSnake && !asVariable;
  return casings.includes('declared') && !isDoubtful ? name : undefined;
}

/** Spells the new name in each gap as all the neighbours spell theirs. */
export function namerFor(all: readonly Neighbour[], model: Neighbour, field: FieldInfo): Namer {
  return (mention, asVariable) => {
    const examples = examplesFor(mention, asVariable, model, all);
    return columnFor(field, examples, inTheirCasing(field.name, mention, asVariable, examples));
  };
}
