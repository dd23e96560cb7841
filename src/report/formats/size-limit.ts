/** As many of the lines, from the first on, as fit in that many bytes with a line break after each. */
export function linesWithin(lines: readonly string[], bytes: number): string[] {
  let used = 0;
  const firstTooMany = lines.findIndex((line) => (used += Buffer.byteLength(line) + 1) > bytes);
  return lines.slice(0, firstTooMany < 0 ? undefined : firstTooMany);
}
