import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint, Linter } from 'eslint';
import { NAMESPACE, PACKAGE_VERSION } from '../package-info.js';
import { causeOf, causeText } from './cause.js';

const ROOT_ID = '%SRCROOT%';
const SYNTAX_RULE = 'syntax-error';

interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

/** SARIF reads `{0}` as a placeholder and `[text](target)` as a link. */
function plainText(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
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

function resultOf(message: Linter.LintMessage, filePath: string, ruleIds: readonly string[], root: string): object {
  const ruleId = message.ruleId ?? SYNTAX_RULE;
  const cause = causeOf(message);
  return {
    ruleId,
    ruleIndex: ruleIds.indexOf(ruleId),
    level: message.severity === 2 ? 'error' : 'warning',
    message: plainText(cause ? `${message.message} ${causeText(cause, root)}` : message.message),
    locations: [{ physicalLocation: physicalLocation(filePath, message, root) }],
    relatedLocations: cause && [
      {
        id: 1,
        message: plainText(`${cause.message}.`),
        physicalLocation: physicalLocation(cause.filePath, cause, root),
      },
    ],
  };
}

async function describeRule(id: string): Promise<object> {
  // The rules load the compiler, which a report without findings must not.
  const { RULES } = await import('../../rules/index.js');
  const rule = Object.entries(RULES).find(([name]) => id.endsWith(`/${name}`))?.[1];
  return { id, shortDescription: { text: rule?.meta.docs?.description ?? 'The file could not be checked' } };
}

/** A SARIF 2.1.0 log. Paths are given from `root`. */
export async function sarifReport(results: readonly ESLint.LintResult[], root: string): Promise<string> {
  const ruleIds = [...new Set(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId ?? SYNTAX_RULE)))];
  const rules = await Promise.all(ruleIds.map(describeRule));
  const run = {
    tool: { driver: { name: NAMESPACE, semanticVersion: PACKAGE_VERSION, rules } },
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
    columnKind: 'utf16CodeUnits',
    results: results.flatMap(({ filePath, messages }) =>
      messages.map((each) => resultOf(each, filePath, ruleIds, root)),
    ),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}
