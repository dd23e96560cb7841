import ts from '../../core/typescript.cjs';
import { type Casing, CASINGS } from './casing.js';
import type { Neighbour } from './choose.js';
import type { Namer } from './rewrite.js';

const SNAKE_CASE = { text: /['"`.][a-z]+(?:_[a-z]+)+['"` ]/, code: /[\s.][a-z]+(?:_[a-z]+)+\b/ };

/** Spells the new name in each gap as all the models spell theirs. */
export function namerFor(models: readonly Neighbour[], model: Neighbour, name: string): Namer {
  return (mention, asVariable) => {
    const index = model.mentions.indexOf(mention);
    const fits = (casing: Casing): boolean =>
      models.every(
        ({ mentions }) => mentions.length !== model.mentions.length || mentions[index]?.casings.includes(casing),
      );
    const casings = mention.casings.filter(fits);
    const spellings = new Set(casings.map((casing) => CASINGS[casing](name)));
    if (spellings.size === 1) return [...spellings][0];
    if (mention.role === 'member' && mention.from > 0 && casings.includes('pascal')) return CASINGS.pascal(name);
    // Names of one word do not show the casing. The declaration's is right, unless the code around uses another.
    const around = (ts.findAncestor(model.node, ts.isClassLike) ?? model.node.getSourceFile()).getText();
    const isCode = mention.role !== 'text';
    const mayBeSnake = !asVariable && casings.includes('snake') && SNAKE_CASE[isCode ? 'code' : 'text'].test(around);
    return casings.includes('declared') && (!mayBeSnake || name.includes('_')) ? name : undefined;
  };
}
