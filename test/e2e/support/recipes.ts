import { readFileSync } from 'node:fs';
import path from 'node:path';
import { REPOSITORY } from '../../support/project.js';

/** The first code block under a heading of the manual, so that the recipes themselves are what is tested. */
export function recipeIn(page: string, heading: string) {
  const text = readFileSync(path.join(REPOSITORY, 'docs', page), 'utf8').replaceAll('\r\n', '\n');
  const block = /```\w*\n([^]*?)```/.exec(text.split(`# ${heading}\n`)[1] ?? '')?.[1];
  if (block === undefined) throw new Error(`docs/${page} has no recipe under "${heading}".`);
  return block;
}
