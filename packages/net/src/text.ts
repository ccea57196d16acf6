const SHORT = 40;
/** One list for each length. */
const CODES = Array.from({ length: SHORT + 1 }, (_, size) => new Array<number>(size).fill(0));

/** `bytes.toString('utf8', from, to)`, at half the cost for short ASCII, as most keys and names are. */
export function textOf(bytes: Buffer, from: number, to: number): string {
  if (from >= to) return '';
  const codes = to <= bytes.length ? CODES[to - from] : undefined;
  if (!codes) return bytes.toString('utf8', from, to);
  let all = 0;
  for (let i = 0; i < codes.length; i++) {
    const byte = bytes[from + i] as number;
    codes[i] = byte;
    all |= byte;
  }
  return all < 128 ? String.fromCharCode.apply(null, codes) : bytes.toString('utf8', from, to);
}
