import { readFileSync } from 'node:fs';
import path from 'node:path';
import { REPOSITORY } from '../../support/project.js';
import { packedTarball } from './tarball.js';

/** The first code block under a heading of the manual, so that the recipes themselves are what is tested. */
export function recipeIn(page: string, heading: string) {
  const text = readFileSync(path.join(REPOSITORY, 'docs', page), 'utf8').replaceAll('\r\n', '\n');
  const block = /```\w*\n([^]*?)```/.exec(text.split(`# ${heading}\n`)[1] ?? '')?.[1];
  if (block === undefined) throw new Error(`docs/${page} has no recipe under "${heading}".`);
  return block;
}

/** The arguments of the manual's install line for a package manager, with the packed tarball in it. */
export async function installArguments(manager: string) {
  const lines = recipeIn('compatibility.md', 'Compatibility').split('\n');
  const words = lines.find((line) => line.startsWith(`${manager} `))?.split(' ');
  if (!words) throw new Error(`docs/compatibility.md has no install line for ${manager}.`);
  const tarball = await packedTarball();
  return words.slice(1).map((word) => word.replace(/path\/to\/.*/, () => tarball));
}
