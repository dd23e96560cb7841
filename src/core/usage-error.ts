/** A mistake in what the user gave us. Its message names the cause and the remedy, so it carries no stack. */
export class UsageError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'UsageError';
    // ESLint prints the stack of any error from a rule, unless the error names one of its templates.
    Object.defineProperty(this, 'stack', { get: () => this.message });
  }
}
