const PLAIN_PATH = /^(?!--)(?:[\p{ID_Continue}$#@:.-]|\[\])+$/u;

/** A field's path as `lost-fields-ignore` reads it. No name can end the comment, start a reason or act as a glob. */
export function directiveName(path: string): string {
  if (PLAIN_PATH.test(path)) return path;
  const glob = path
    // A comment cannot hold a line break, so a wildcard stands in for it.
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\\]|[*?]/gu, (found) =>
      '*?'.includes(found) ? `[${found}]` : '?',
    );
  return `"${glob.replace(/"|(?<=\s)-(?=-)/g, '\\$&')}"`;
}
