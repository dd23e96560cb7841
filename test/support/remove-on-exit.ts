import type { TestProject } from 'vitest/node';
import createRunFolder from '../e2e/support/global-setup.js';

/**
 * Vitest tears down while its last worker is still stopping. Removing all that the tests installed blocks it for so long
 * that it misses the worker's answer and prints "Timeout terminating forks worker". So the folder goes when Vitest has ended.
 */
export default function setup(project: TestProject) {
  process.once('exit', createRunFolder(project));
}
