/** Deleting a line that ends in this comment plants the finding that it names. */
const PLANTED = /\/\/ planted: (.+)$/;

/** What a message must not say, since the user wrote none of it. */
export const MACHINERY = /IntrinsicAttributes|Without|\$Properties|PartialMessage|the target/;

/** A fixture's text without each of its planted lines in turn. */
export function faultsOf(text: string) {
  const lines = text.split('\n');
  return lines.flatMap((line, index) => {
    const finding = PLANTED.exec(line)?.[1];
    return finding ? [{ line: index + 1, finding, text: lines.toSpliced(index, 1).join('\n') }] : [];
  });
}
