import { isComponent, isJavaScript, isSourcePath } from '../../core/paths.js';
import { codeSearchFor, matchAt } from './code-search.js';

/** In place of a name: the module as a whole. */
export const WHOLE_MODULE = '*';

export interface ImportedName {
  /** As the other module exports it: a name, `default` or `WHOLE_MODULE`. */
  readonly name: string;
  /** As this file calls it or, in a re-export, exports it. `export * from` has `WHOLE_MODULE` here too. */
  readonly alias: string;
}

/** One place where a file names another module. */
export interface ModuleImport {
  readonly specifier: string;
  /** `path` and `types` are the two kinds of `/// <reference>`. */
  readonly kind: 'import' | 'export' | 'dynamic' | 'require' | 'import-require' | 'path' | 'types';
  /** Empty where the text does not say what is taken, as in `import('./order')`. */
  readonly names: readonly ImportedName[];
}

export interface FileImports {
  readonly imports: readonly ModuleImport[];
  /** What it exports without naming a module: the name in the file, by the name outside. `export =` is `default`. */
  readonly exports: ReadonlyMap<string, string>;
  /** It surely has an `import` or an `export` of its own, and so declares no globals at its top. */
  readonly isModule: boolean;
}

const NAME = String.raw`[\p{ID_Continue}$]+`;
const COMMENT = String.raw`/\*(?:[^*]|\*(?!/))*\*/|//.*\n`;
const GAP = String.raw`(?:\s|${COMMENT})*`;
const SPECIFIER = String.raw`['"\x60](?<specifier>(?:[^'"\x60\n\\$]|\$(?!\{))+)['"\x60]`;
const LIST = String.raw`\{(?<list>(?:[^{}/]|${COMMENT})*)\}`;
const STAR = String.raw`(?<star>\*)${GAP}(?:as\b${GAP}(?<whole>${NAME})${GAP})?`;
const TYPE = String.raw`(?:(?:type|defer)\b${GAP})?`;
const CLAUSE = String.raw`${TYPE}(?:(?<first>${NAME})(?![\w$])${GAP}(?:,${GAP})?)??(?:${STAR}|${LIST}${GAP})?`;
const CALL = String.raw`\(${GAP}${SPECIFIER}${GAP}[,)]`;
const MODIFIER = String.raw`(?:declare|abstract|async|const(?=\s+enum\b))\s+`;
const KEYWORD = String.raw`(?:class|interface|function|enum|type|namespace|module|const|let|var|import)\b[\s*]*`;

const sticky = (pattern: string): RegExp => new RegExp(GAP + pattern, 'uy');

/** What may follow each keyword. */
const FORMS: Record<string, readonly (readonly [ModuleImport['kind'], RegExp])[]> = {
  import: [
    ['import', sticky(`(?:${CLAUSE}from${GAP})?${SPECIFIER}`)],
    ['dynamic', sticky(CALL)],
    ['import-require', sticky(`${TYPE}(?<whole>${NAME})${GAP}=${GAP}require${GAP}${CALL}`)],
  ],
  export: [['export', sticky(`${TYPE}(?:${STAR}|${LIST}${GAP})from${GAP}${SPECIFIER}`)]],
  require: [['require', sticky(CALL)]],
};
const EXPORTED_LIST = sticky(TYPE + LIST);
const EXPORTED_DEFAULT = sticky(
  String.raw`(?:default\b|=)${GAP}(?:${MODIFIER})*(?:${KEYWORD})?(?<name>(?!extends\b)${NAME}(?![\w$]|\s*\.))?`,
);
const EXPORTED_DECLARATION = sticky(`(?:${MODIFIER})*${KEYWORD}(?<name>${NAME})`);
const BLOCK_NAME = sticky(String.raw`(?:[\w$.]+|['"].*?['"])${GAP}\{`);
const COMMENTS = new RegExp(COMMENT, 'g');
const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*['"]([^'"]+)/;
const IMPORT_IN_JSDOC = /(?<=@)import\b|\bimport(?=\()/g;
/** A component's `<script>` elements, or Astro's front matter. */
const SCRIPT = /<script\b(?:[^>"']|"[^"]*"|'[^']*')*>([^]*?)<\/script|^\s*---([^]*?)\n---/g;

const searchCode = codeSearchFor([...Object.keys(FORMS), 'namespace', 'module']);

function namesIn(list: string): ImportedName[] {
  return list
    .replace(COMMENTS, ' ')
    .split(',')
    .flatMap((entry) => {
      const words = entry.match(/[^\s'"]+/g) ?? [];
      // `type A` and `type A as B`
      const [name, , alias] = words.length % 2 === 0 ? words.slice(1) : words;
      return name === undefined ? [] : { name, alias: alias ?? name };
    });
}

function importAt(text: string, keyword: string, offset: number): ModuleImport | undefined {
  for (const [kind, pattern] of FORMS[keyword] ?? []) {
    const { specifier, first, star, whole, list = '' } = matchAt(pattern, text, offset)?.groups ?? {};
    if (specifier === undefined) continue;
    const names = namesIn(list);
    if (first !== undefined) names.push({ name: 'default', alias: first });
    if (star ?? whole) names.push({ name: WHOLE_MODULE, alias: whole ?? WHOLE_MODULE });
    return { specifier, kind, names };
  }
  return undefined;
}

function exportsAt(text: string, offset: number): ImportedName[] | undefined {
  const list = matchAt(EXPORTED_LIST, text, offset)?.groups?.list;
  if (list !== undefined) return namesIn(list);
  const unnamed = matchAt(EXPORTED_DEFAULT, text, offset);
  if (unnamed) return [{ name: unnamed.groups?.name ?? 'default', alias: 'default' }];
  const name = matchAt(EXPORTED_DECLARATION, text, offset)?.groups?.name;
  return name === undefined ? undefined : [{ name, alias: name }];
}

function importsInComment(comment: string, readsJsDoc: boolean): ModuleImport[] {
  const [, kind, specifier] = comment.startsWith('///') ? (REFERENCE.exec(comment) ?? []) : [];
  if (specifier !== undefined)
    return kind === 'path'
      ? [{ specifier: specifier.replace(/^(?![./])/, './'), kind, names: [] }]
      : [{ specifier, kind: 'types', names: [] }];
  if (!readsJsDoc || !comment.startsWith('/**')) return [];
  const text = comment.replace(/\n\s*\*(?!\/)/g, '\n');
  return [...text.matchAll(IMPORT_IN_JSDOC)].flatMap(
    ({ 0: word, index }) => importAt(text, word, index + word.length) ?? [],
  );
}

function scriptsIn(path: string, text: string): string[] {
  if (isSourcePath(path) || path.endsWith('.gts')) return [text];
  return isComponent(path) ? Array.from(text.matchAll(SCRIPT), (match) => match[1] ?? match[2] ?? '') : [];
}

/** Reads a file's imports and exports from its text, in a fraction of the time that parsing takes. */
export function readImports(path: string, text: string): FileImports {
  const imports: ModuleImport[] = [];
  const exports = new Map<string, string>();
  const readsJsDoc = isJavaScript(path);
  let [isModule, hasNamespace] = [false, false];
  for (const script of scriptsIn(path, text))
    searchCode(script, {
      word(keyword, start) {
        const offset = start + keyword.length;
        const found = importAt(script, keyword, offset);
        const last = imports.at(-1);
        // `import a = require('a')` has both keywords.
        if (found?.kind === 'require' && last?.kind === 'import-require' && last.specifier === found.specifier) return;
        const exported = !found && keyword === 'export' ? exportsAt(script, offset) : undefined;
        if (found) imports.push(found);
        for (const { name, alias } of exported ?? []) exports.set(alias, name);
        if (!(keyword in FORMS)) hasNamespace ||= matchAt(BLOCK_NAME, script, offset) !== null;
        // Braces are not counted, so what follows the start of a namespace may lie inside it.
        isModule ||= !hasNamespace && (!!exported || (!!found && found.kind !== 'dynamic' && found.kind !== 'require'));
      },
      comment(start, end) {
        if (readsJsDoc || script[start + 2] === '/')
          imports.push(...importsInComment(script.slice(start, end), readsJsDoc));
      },
    });
  return { imports, exports, isModule };
}
