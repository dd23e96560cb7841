/** What moves the cursor, reorders a line or cannot be encoded. Joiners stay, because emoji and scripts need them. */
const CONTROLS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** CI runners obey `##[error]` and `##vso[…]` anywhere in a line of the log. */
const COMMAND_ANYWHERE = /(##(?:vso)?)\[/gi;
/** GitHub's also obeys `::error::` at the start of one. */
const COMMAND_AT_START = /^([^\S\n]*:):/gm;

/** Makes text from a user's files safe to print, on one line. */
export function escapeControls(text: string): string {
  return text
    .replace(COMMAND_ANYWHERE, '$1\\[')
    .replace(
      CONTROLS,
      (control) => SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/** Keeps printed text from holding a command for a CI runner. */
export function asLogText(text: string): string {
  return text.replace(COMMAND_ANYWHERE, '$1\\[').replace(COMMAND_AT_START, '$1\\:');
}

/** JSON that holds no such command, and parses to the same value. */
export function asLogJson(value: unknown, indent?: number): string {
  return `${JSON.stringify(value, null, indent).replace(COMMAND_ANYWHERE, '$1\\u005b')}\n`;
}
