/** What moves the cursor, reorders a line or cannot be encoded. Joiners stay, because emoji and scripts need them. */
const CONTROLS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Makes text from a user's files safe to print, on one line. */
export function escapeControls(text: string): string {
  return text.replace(
    CONTROLS,
    (control) => SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
