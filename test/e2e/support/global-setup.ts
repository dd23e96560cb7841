import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  export interface ProvidedContext {
    /** Outside the checkout, shared by every worker, and removed when the run ends. */
    runFolder: string;
  }
}

export default function setup(project: TestProject) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'lost-fields-run-')));
  project.provide('runFolder', folder);
  return () => {
    rmSync(folder, { recursive: true, force: true });
  };
}
