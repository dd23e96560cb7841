import { UsageError } from '../core/usage-error.js';

/** There is no tsconfig, or it cannot be read until the project's packages are installed. */
export class NoProjectError extends UsageError {}
