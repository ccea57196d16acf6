// JSON in which an integer too large for a number, such as a 64-bit id, is a bigint and so keeps its digits.

/** Marks such an integer while it passes as a string. It is a noncharacter, which text does not hold. */
const MARK = '\uFDD0';
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

export function parseExact(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const mark = (token: string) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${MARK}${token}"` : token;
  return JSON.parse(text.replace(STRING_OR_NUMBER, mark), (_, value) =>
    typeof value === 'string' && value[0] === MARK ? BigInt(value.slice(1)) : value,
  );
}

export function stringifyExact(value: unknown): string | undefined {
  const text = JSON.stringify(value, (_, member) =>
    typeof member === 'bigint' ? MARK + member : member,
  );
  return text?.replace(/"\uFDD0(-?\d+)"/g, '$1');
}
