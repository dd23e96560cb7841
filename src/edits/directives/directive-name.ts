const PLAIN_PATH = /^(?!--)(?:[\p{ID_Continue}$#@:.-]|\[\])+$/u;
/** What a comment cannot hold, and what would make the name match other fields too. */
const NEEDS_GLOB = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}*?{]/u;
const UNSAFE_IN_GLOB = /\[\]|[^\p{ID_Continue} ./,-]/gu;

function asGlob(path: string): string {
  return path.replace(UNSAFE_IN_GLOB, (found) => {
    if (found === '[]') return found;
    return found === '*' ? '[*]' : '?'.repeat(found.length);
  });
}

/** A field's path as `lost-fields-ignore` reads it. No name can end the comment, start a reason or excuse all fields. */
export function directiveName(path: string): string {
  if (PLAIN_PATH.test(path)) return path;
  const name = NEEDS_GLOB.test(path) ? asGlob(path) : path;
  return `"${name.replace(/["\\]|(?<=\s)-(?=-)/g, '\\$&')}"`;
}
