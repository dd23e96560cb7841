import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint } from 'eslint';
import { run } from '../support/run.js';
import { REPOSITORY } from '../../support/project.js';

/** A child process cannot load TypeScript sources, so it runs the build that `npm run test:e2e` makes first. */
export const BUILT_PLUGIN = pathToFileURL(path.join(REPOSITORY, 'dist', 'src', 'index.js')).href;

export const BUILT_CONFIG = `import plugin from '${BUILT_PLUGIN}';

export default [plugin.configs.standalone, plugin.configs.strict];
`;

/** Runs ESLint under a 1 GB heap, and gives the messages of all files. */
export async function eslintMessages(cwd: string) {
  const eslint = path.join(REPOSITORY, 'node_modules', 'eslint', 'bin', 'eslint.js');
  const args = ['--max-old-space-size=1024', eslint, '--format', 'json', 'src'];
  const { status, stdout, stderr } = await run(process.execPath, args, { cwd, timeout: 120_000 });
  if (status !== 0 && status !== 1) throw new Error(`ESLint exited with ${String(status)}:\n${stderr}`);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ messages }) => messages);
}
