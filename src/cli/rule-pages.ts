import { readFileSync } from 'node:fs';
import type { RuleDescription } from '../report/formats/sarif.js';

const HEADER_END = '<!-- end auto-generated rule header -->';

/** A rule's page without its generated header, and without the links that only lead somewhere inside the package. */
function pageAt(url: string): string | undefined {
  try {
    const page = readFileSync(new URL(url), 'utf8').replaceAll('\r\n', '\n').split(HEADER_END).at(-1);
    return page?.trim().replace(/\[([^\]]*)\]\((?!https?:)[^)]*\.md(?:#[^)]*)?\)/g, '$1');
  } catch {
    // Some installs prune Markdown files.
    return undefined;
  }
}

/** What a SARIF log says of a rule. The rules bring the whole engine, which a report without findings does not need. */
export async function describeRule(ruleId: string): Promise<RuleDescription | undefined> {
  const { RULES } = await import('../../rules/index.js');
  const docs = Object.entries(RULES).find(([name]) => ruleId.endsWith(`/${name}`))?.[1].meta.docs;
  return docs && { summary: docs.description, page: pageAt(docs.url ?? '') ?? `${docs.description}.` };
}
