import { existsSync, readFileSync } from 'node:fs';

// This module runs from `src/core/` in tests and from `dist/src/core/` once built.
const root = new URL(
  existsSync(new URL('../../package.json', import.meta.url)) ? '../../' : '../../../',
  import.meta.url,
);
const manifest = JSON.parse(readFileSync(new URL('package.json', root), 'utf8')) as { name: string; version: string };

export const PACKAGE_NAME = manifest.name;
export const PACKAGE_VERSION = manifest.version;
export const NAMESPACE = 'lost-fields';

/** The installed copy of a rule's page. */
export function ruleDocsUrl(rule: string): string {
  return new URL(`docs/rules/${rule}.md`, root).href;
}
