import { isUtf8 } from 'node:buffer';

const NON_ASCII = /[^\0-\x7f]+/g;
const BOM = '\uFEFF';

/** In an encoding that we cannot name, only ASCII is safe to add. Every other stretch keeps the bytes that it had. */
function withOriginalBytes(text: string, original: Buffer): Buffer | undefined {
  const stretches = original.toString('latin1').match(NON_ASCII) ?? [];
  const decoded = stretches.map((stretch) => Buffer.from(stretch, 'latin1').toString());
  if (text.match(NON_ASCII)?.join(' ') !== decoded.join(' ')) return undefined;
  let index = 0;
  return Buffer.from(
    text.replace(NON_ASCII, () => stretches[index++] ?? ''),
    'latin1',
  );
}

/** The inverse of `decode`: text in the encoding of `original`, or undefined where that cannot hold it. */
export function encodeLike(original: Buffer, text: string): Buffer | undefined {
  const start = original.toString('hex', 0, 3);
  if (start.startsWith('fffe') || start.startsWith('feff')) {
    const units = Buffer.from(BOM + text, 'utf16le');
    return Buffer.concat([start.startsWith('feff') ? units.swap16() : units, original.subarray(original.length & ~1)]);
  }
  const whole = start === 'efbbbf' ? BOM + text : text;
  return isUtf8(original) ? Buffer.from(whole) : withOriginalBytes(whole, original);
}
