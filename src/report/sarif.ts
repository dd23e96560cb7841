import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint } from 'eslint';
import type { Message } from '../core/message.js';
import { NAMESPACE, PACKAGE_VERSION } from '../core/package-info.js';
import type { Cause } from '../core/cause.js';
import { asLogJson } from '../core/controls.js';
import { withRelated } from './related.js';

const ROOT_ID = '%SRCROOT%';
const SYNTAX_RULE = 'syntax-error';

export interface RuleDescription {
  readonly summary: string;
  /** Markdown whose first paragraph says what the rule reports. */
  readonly page: string;
}

const SYNTAX_ERRORS: RuleDescription = {
  summary: 'The file could not be checked',
  page: 'The file has a syntax error, so its conversions were not checked. Correct the error and run again.',
};

interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

/** SARIF reads `{0}` as a placeholder and `[text](target)` as a link. */
function plainText(text: string, hasLinks = text.includes('](')): string {
  return (hasLinks ? text.replace(/[\\[\]]/g, '\\$&') : text).replace(/[{}]/g, '$&$&');
}

function physicalLocation(filePath: string, { line, column, endLine, endColumn }: Region, root: string): object {
  const relative = path.relative(root, filePath);
  return {
    artifactLocation: path.isAbsolute(relative)
      ? { uri: pathToFileURL(filePath).href }
      : { uri: relative.split(path.sep).map(encodeURIComponent).join('/'), uriBaseId: ROOT_ID },
    // A parsing error may come without a position, or in column 0.
    region: { startLine: line || 1, startColumn: column || 1, endLine, endColumn },
  };
}

/** Code hosts show a related location only where the message links to it. */
function textOf(message: string, related: readonly Cause[], root: string): string {
  if (related.length === 0) return plainText(message);
  const links = related.map(({ message: sentence, filePath, line }, index) => {
    const place = `${path.relative(root, filePath).replaceAll(path.sep, '/')}:${String(line)}`;
    return `${plainText(sentence, true)} ([${plainText(place, true)}](${String(index + 1)})).`;
  });
  return [plainText(message, true), ...links].join(' ');
}

/** A finding is known by its rule, its file, its field and the code that it underlines, and never by its position. */
function fingerprinter({ filePath, source = '' }: ESLint.LintResult, root: string): (of: Message) => string {
  const lines = source.split(/\r\n|[\r\n\u2028\u2029]/);
  const file = path.relative(root, filePath).replaceAll(path.sep, '/');
  const counts = new Map<string, number>();
  return ({ ruleId, message, finding, line, column, endLine, endColumn }) => {
    const underlined = lines[line - 1]?.slice(column - 1, endLine === line && endColumn ? endColumn - 1 : undefined);
    const traits = JSON.stringify([ruleId, file, finding?.route?.field ?? message, underlined?.replace(/\s+/g, '')]);
    counts.set(traits, (counts.get(traits) ?? 0) + 1);
    return `${createHash('sha256').update(traits).digest('hex').slice(0, 16)}:${String(counts.get(traits))}`;
  };
}

function resultsOf(result: ESLint.LintResult, ruleIds: readonly string[], root: string): object[] {
  const fingerprintOf = fingerprinter(result, root);
  return result.messages.map((message) => {
    const ruleId = message.ruleId ?? SYNTAX_RULE;
    const { text, related } = withRelated(message);
    const relatedLocations = related.map((place, index) => ({
      id: index + 1,
      message: { text: plainText(`${place.message}.`) },
      physicalLocation: physicalLocation(place.filePath, place, root),
    }));
    return {
      ruleId,
      ruleIndex: ruleIds.indexOf(ruleId),
      level: message.severity === 2 ? 'error' : 'warning',
      message: { text: textOf(text, related, root) },
      locations: [{ physicalLocation: physicalLocation(result.filePath, message, root) }],
      // GitHub reads no other key.
      partialFingerprints: { primaryLocationLineHash: fingerprintOf(message) },
      ...(related.length > 0 && { relatedLocations }),
    };
  });
}

function ruleOf(id: string, { summary, page }: RuleDescription): object {
  const [opening = page] = page.split('\n\n');
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: opening.replaceAll('\n', ' ') },
    help: { text: page, markdown: page },
  };
}

/** A SARIF 2.1.0 log. Paths are given from `root`. */
export async function sarifReport(
  results: readonly ESLint.LintResult[],
  root: string,
  describe: (ruleId: string) => Promise<RuleDescription | undefined>,
): Promise<string> {
  const ruleIds = [...new Set(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId ?? SYNTAX_RULE)))];
  const rules = await Promise.all(ruleIds.map(async (id) => ruleOf(id, (await describe(id)) ?? SYNTAX_ERRORS)));
  const run = {
    tool: { driver: { name: NAMESPACE, semanticVersion: PACKAGE_VERSION, rules } },
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
    columnKind: 'utf16CodeUnits',
    results: results.flatMap((result) => resultsOf(result, ruleIds, root)),
  };
  return asLogJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, 2);
}
