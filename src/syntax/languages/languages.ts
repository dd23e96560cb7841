import path from 'node:path';
import { isInstalled, isSourcePath } from '../../core/paths.js';
import type { Form } from '../group.js';
import { isForeignData } from './data/data-files.js';
import { readJson, readYaml } from './data/data.js';
import { readGraphql } from './graphql/graphql.js';
import { type InnerScript, scriptOfComponent } from './markup/markup.js';
import { readTemplate } from './markup/template.js';
import { prismaModelsIn } from './prisma.js';
import { readProto } from './proto.js';
import type { LanguageReader } from './reading.js';
import { scanCLike } from './scan/scanner.js';
import { readSql } from './sql/sql.js';

interface Language {
  readonly read: LanguageReader;
  /** What opens and closes a comment. */
  readonly comment?: readonly [open: string, close?: string];
  /** The TypeScript or JavaScript that a file holds. */
  readonly script?: (text: string) => InnerScript;
}

const readPrisma: LanguageReader = (passage) => ({
  groups: prismaModelsIn(passage.filePath, passage.text),
  comments: passage.text.includes('lost') ? scanCLike(passage).comments : [],
  isBroken: false,
});

const GRAPHQL: Language = { read: readGraphql, comment: ['#'] };
const YAML: Language = { read: readYaml, comment: ['#'] };
const MARKUP: Language = { read: readTemplate, comment: ['<!--', '-->'] };
const COMPONENT: Language = { ...MARKUP, script: scriptOfComponent };

/** Every language but TypeScript and JavaScript. A component's script is read as one of those. */
const LANGUAGES = new Map<string, Language>([
  ['.prisma', { read: readPrisma, comment: ['//'] }],
  ['.sql', { read: readSql, comment: ['--'] }],
  ['.graphql', GRAPHQL],
  ['.graphqls', GRAPHQL],
  ['.gql', GRAPHQL],
  ['.proto', { read: readProto, comment: ['//'] }],
  ['.json', { read: readJson }],
  ['.jsonc', { read: readJson, comment: ['//'] }],
  ['.yaml', YAML],
  ['.yml', YAML],
  ['.vue', COMPONENT],
  ['.svelte', COMPONENT],
  ['.astro', COMPONENT],
  ['.html', MARKUP],
]);

function languageOf(filePath: string): Language | undefined {
  return LANGUAGES.get(path.extname(filePath).toLowerCase());
}

export function readerFor(filePath: string): LanguageReader | undefined {
  return languageOf(filePath)?.read;
}

/** Whether a file holds TypeScript or JavaScript among its markup. */
export function hasInnerScript(filePath: string): boolean {
  return languageOf(filePath)?.script !== undefined;
}

export function innerScriptOf(filePath: string, text: string): InnerScript | undefined {
  return languageOf(filePath)?.script?.(text);
}

/** Whether groups are read from a file of this name. */
export function isReadPath(filePath: string): boolean {
  if (isInstalled(filePath)) return false;
  if (isSourcePath(filePath)) return true;
  return readerFor(filePath) !== undefined && !isForeignData(filePath);
}

/** Some text as a comment at a group of a file. Undefined for JSON, which has no comments. */
export function commentIn(filePath: string, text: string, form?: Form): string | undefined {
  const language = languageOf(filePath);
  const isInScript = !language || (hasInnerScript(filePath) && form !== 'template');
  const [open, close] = isInScript ? ['//'] : (language.comment ?? []);
  return open && [open, text, close ?? []].flat().join(' ');
}

/** Whether a directive can be written in a file. */
export function hasComments(filePath: string): boolean {
  return commentIn(filePath, '') !== undefined;
}
