import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/project.js';

const pages = readdirSync(path.join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => path.join('docs', name));

function proseOf(file: string) {
  return readFileSync(file, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
}

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(file: string) {
  return Array.from(proseOf(file).matchAll(/^#+ (.*)/gm), ([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(['README.md', ...pages])('the links of %s lead somewhere', (page) => {
  const file = path.join(REPOSITORY, page);
  const links = Array.from(proseOf(file).matchAll(/\]\((?!https?:)([^)\s]+)\)/g), ([, link = '']) => link);
  const broken = links.filter((link) => {
    const [name, anchor] = link.split('#');
    const target = name ? path.resolve(path.dirname(file), name) : file;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
