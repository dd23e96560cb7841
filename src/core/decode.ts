/** Text as the compiler reads it: UTF-16 where a byte-order mark says so, else UTF-8. The mark is dropped. */
export function decode(bytes: Buffer): string {
  const units = (): Buffer => Buffer.from(bytes.subarray(2, bytes.length & ~1));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return units().toString('utf16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return units().swap16().toString('utf16le');
  return bytes.toString('utf8').replace(/^\uFEFF/, '');
}
