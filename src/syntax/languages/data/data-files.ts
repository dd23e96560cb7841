import { isLockFile, pathInProject } from '../../../core/paths.js';

const DATA_FILE = /\.(?:jsonc?|ya?ml)$/i;

/** Data that configures a tool, or that a tool wrote. Its keys are no fields of the project's. */
const TOOL_DATA = [
  /\/(?:package(?:\.\w+)?|[jt]sconfig[^/]*|composer|deno|turbo|nx|lerna|biome|renovate|angular|pnpm-workspace)\.\w+$/,
  /\/(?:project|components|manifest|vercel|nest-cli|action|crowdin|[^/]*\bcodegen|(?:[^/]*-)?compose\b[^/]*)\.\w+$/,
  /[.-](?:lock|min|map|conf)\.\w+$/,
  /\/\.[^/]/,
];

const TRANSLATION = /\/(?:locales?|i18n|intl|l10n|lang(?:uage)?s?|translations?|_locales|messages)\/(.*)/i;
/** A folder, a file or a suffix such as `de`, `pt-BR` or `zh_Hans`. */
const LOCALE = /(?:^|[/.])([a-z]{2}|[a-z]{2,3}[-_][A-Za-z\d]{2,4}|zh\w\w|fil|ckb)(?=[/.])/;
const SOURCE_LOCALE = /^en(?:[-_]US)?$/i;

/** A label is added in English, and translators or their tools do the rest. */
function isTranslation(path: string): boolean {
  const locale = LOCALE.exec(TRANSLATION.exec(path)?.[1] ?? '')?.[1];
  return locale !== undefined && !SOURCE_LOCALE.test(locale);
}

/** JSON or YAML that nobody edits when a type gains a field. */
export function isForeignData(filePath: string): boolean {
  if (!DATA_FILE.test(filePath)) return false;
  const path = pathInProject(filePath);
  return isLockFile(path) || isTranslation(path) || TOOL_DATA.some((pattern) => pattern.test(path));
}
