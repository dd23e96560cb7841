import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { cached } from '../../core/cached.js';
import type { Cause } from '../../core/cause.js';
import { asLogJson } from '../../core/controls.js';
import { NAMESPACE, PACKAGE_VERSION } from '../../core/package-info.js';
import { fileAndLine, type Findings, hostPath, SYNTAX_RULE } from '../reported.js';
import { type Annotation, annotationsOf, fieldAnnotationsOf } from './annotations.js';
import { lineHasher } from './line-hash.js';

const ROOT_ID = '%SRCROOT%';

export interface RuleDescription {
  readonly summary: string;
  /** Markdown whose first paragraph of prose says what the rule reports. */
  readonly page: string;
}

const SYNTAX_ERRORS: RuleDescription = {
  summary: 'The file could not be checked',
  page: 'The file has a syntax error, so its conversions were not checked. Correct the error and run again.',
};

/** SARIF reads `{0}` as a placeholder and `[text](target)` as a link. */
function plainText(text: string, hasLinks = text.includes('](')): string {
  return (hasLinks ? text.replace(/[\\[\]]/g, '\\$&') : text).replace(/[{}]/g, '$&$&');
}

function physicalLocation(place: Pick<Annotation, 'filePath' | 'line' | 'column' | 'end'>, root: string): object {
  const { filePath, line, column, end } = place;
  const relative = hostPath(root, filePath);
  return {
    artifactLocation: path.isAbsolute(relative)
      ? { uri: pathToFileURL(filePath).href }
      : { uri: relative.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT_ID },
    region: { startLine: line, startColumn: column, endLine: end?.line, endColumn: end?.column },
  };
}

/** Code hosts show a related location only where the message links to it. */
function textOf(message: string, related: readonly Cause[], root: string): string {
  if (related.length === 0) return plainText(message);
  const links = related.map(
    (place, index) =>
      `${plainText(place.message, true)} ([${plainText(fileAndLine(root, place), true)}](${String(index + 1)})).`,
  );
  return [plainText(message, true), ...links].join(' ');
}

/** The upload reads the file from the disk, whatever version was checked. */
function lineHasherOf(filePath: string): ReturnType<typeof lineHasher> {
  try {
    return lineHasher(readFileSync(filePath, 'utf8'));
  } catch {
    return () => undefined;
  }
}

function resultsOf(annotations: readonly Annotation[], ruleIds: readonly string[], root: string): object[] {
  const hashers = new Map<string, ReturnType<typeof lineHasher>>();
  return annotations.map((annotation) => {
    const { filePath, line, ruleId = SYNTAX_RULE, level, text, related, fingerprint } = annotation;
    const relatedLocations = related.map((place, index) => ({
      id: index + 1,
      message: { text: plainText(`${place.message}.`) },
      physicalLocation: physicalLocation(place, root),
    }));
    return {
      ruleId,
      ruleIndex: ruleIds.indexOf(ruleId),
      level,
      message: { text: textOf(text, related, root) },
      locations: [{ physicalLocation: physicalLocation(annotation, root) }],
      // GitHub reads only the first key. The second is for other readers, and also survives edits nearby.
      partialFingerprints: {
        primaryLocationLineHash: cached(hashers, filePath, () => lineHasherOf(filePath))(line),
        'lostFields/v1': fingerprint,
      },
      ...(related.length > 0 && { relatedLocations }),
    };
  });
}

function ruleOf(id: string, { summary, page }: RuleDescription): object {
  const paragraphs = page.replace(/^```[^]*?^```$/gm, '').split(/\n{2,}/);
  const opening = paragraphs.find((text) => /^[\w`]/.test(text) && text.endsWith('.')) ?? '';
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. ${opening.replaceAll('\n', ' ')}`.trimEnd() },
    help: { text: page, markdown: page },
  };
}

/** A SARIF 2.1.0 log. Paths are given from `root`. */
export async function sarifReport(
  { results, checklists }: Findings,
  root: string,
  describe: (ruleId: string) => Promise<RuleDescription | undefined>,
): Promise<string> {
  const annotations = [...annotationsOf(results, root), ...fieldAnnotationsOf(checklists, root)];
  const ruleIds = [...new Set(annotations.map(({ ruleId = SYNTAX_RULE }) => ruleId))];
  const rules = await Promise.all(ruleIds.map(async (id) => ruleOf(id, (await describe(id)) ?? SYNTAX_ERRORS)));
  const run = {
    tool: { driver: { name: NAMESPACE, semanticVersion: PACKAGE_VERSION, rules } },
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
    columnKind: 'utf16CodeUnits',
    results: resultsOf(annotations, ruleIds, root),
  };
  return asLogJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, 2);
}
