/** After one of these, a slash starts a regular expression. After `<` it closes a JSX tag. */
const BEFORE_REGEX = /(?:^|[(,=:[!&|?{;+*%~^-]|=>|\b(?:return|typeof|case|in|of|void|yield|await))\s*$/;
const LOOK_BEHIND = 24;

/** A quote without its end on the same line is an apostrophe in JSX text. */
const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"/y;
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_STOP = /\\[^]|`|\$\{/g;

/** The match of a sticky or global pattern from an offset on. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function endOf(text: string, closer: string, from: number): number | undefined {
  const index = text.indexOf(closer, from);
  return index < 0 ? undefined : index + closer.length;
}

/** What to do with each thing found. */
export interface CodeVisitor {
  word(word: string, offset: number): void;
  comment(start: number, end: number): void;
}

/**
 * Makes a search for some words in the code of a script, without parsing it. Comments, strings, the text of templates
 * and regular expressions are passed over.
 */
export function codeSearchFor(words: readonly string[]): (text: string, visitor: CodeVisitor) => void {
  const wanted = String.raw`['"\`/]|(?<![\w$#]|[^.]\.)(?:${words.join('|')})(?![\w$])`;
  const [outside, inHole] = [new RegExp(wanted, 'g'), new RegExp(`[{}]|${wanted}`, 'g')];
  return (text, visitor) => {
    // For each open brace since the outermost `${`, whether its end leads back into a template.
    const braces: boolean[] = [];
    const afterTemplateText = (from: number): number => {
      let stop = matchAt(TEMPLATE_STOP, text, from);
      while (stop?.[0].startsWith('\\')) stop = TEMPLATE_STOP.exec(text);
      if (stop?.[0] === '${') braces.push(true);
      return stop ? stop.index + stop[0].length : from;
    };
    const afterSlash = (at: number): number => {
      const next = text[at + 1];
      if (next === '/' || next === '*') {
        const end = next === '/' ? (endOf(text, '\n', at) ?? text.length) : endOf(text, '*/', at + 2);
        if (end !== undefined) visitor.comment(at, end);
        return end ?? at + 2;
      }
      const isRegex = BEFORE_REGEX.test(text.slice(Math.max(0, at - LOOK_BEHIND), at));
      return at + ((isRegex ? matchAt(REGEX, text, at)?.[0].length : undefined) ?? 1);
    };
    for (let found = matchAt(outside, text, 0); found;) {
      const { 0: token, index } = found;
      let next = index + token.length;
      if (token === '/') next = afterSlash(index);
      else if (token === '"' || token === "'") next = index + (matchAt(STRING, text, index)?.[0].length ?? 1);
      else if (token === '{') braces.push(false);
      else if (token === '`' || (token === '}' && braces.pop())) next = afterTemplateText(next);
      else if (token !== '}') visitor.word(token, index);
      found = matchAt(braces.length > 0 ? inHole : outside, text, next);
    }
  };
}
