import type * as Plugin from './index.js' with { 'resolution-mode': 'import' };

// What `require` gets: the plugin itself, or the reason why this ESLint cannot have it.
function load(): typeof Plugin {
  try {
    return module.require('./index.js') as typeof Plugin;
  } catch (error) {
    // ESLint 7 compiles each required file by itself, as a script.
    if (!(error instanceof SyntaxError)) throw error;
    const message =
      'lost-fields needs ESLint 8.57 or later, and this one is too old.\n' +
      'Run `npx lost-fields` instead: the command makes the same checks by itself.';
    throw Object.assign(new Error(message, { cause: error }), { stack: message });
  }
}

export = load();
