import { quiet, twins } from '../../case.js';

const code = (value: string) => `
  interface Recipe { name: string; serves: number; extra: any } interface RecipeDto { name: string; serves: number; extra: unknown }
  export const toDto = (recipe: Recipe): RecipeDto => ({ name: recipe.name, serves: recipe.serves, extra: ${value} });`;

export default [
  ...["''", '0', 'false', 'null', '[]', '{}', '[] as string[]'].map((empty) =>
    twins(`${empty} over an unread namesake`, ['lost extra'], code(`«recipe.extra→${empty}»`)),
  ),
  ...["'none'", '1', 'true', 'undefined', 'new Date()', "['salt']", 'recipe.extra ?? []', 'recipe.extra ? 1 : 0'].map(
    (value) => quiet(`${value} is a decision`, code(value)),
  ),
  quiet('recommended takes an empty value as a decision', code('[]'), { preset: 'recommended' }),
  quiet('void excuses an empty value', code('(void recipe.extra, null)')),
  quiet(
    'an empty value without a namesake',
    `interface Recipe { name: string; serves: number } interface RecipeDto { name: string; serves: number; likes: number }
    export const toDto = (recipe: Recipe): RecipeDto => ({ name: recipe.name, serves: recipe.serves, likes: 0 });`,
  ),
];
