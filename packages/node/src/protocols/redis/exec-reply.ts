import { MORE } from '../../links/codec.ts';
import { RespScanner } from './resp.ts';

const [LF, STAR] = [10, 42];

/** Gives what turns each piece of EXEC's reply into one with `results` in place of the server's, by position. */
export function replacing(results: ReadonlyMap<number, Buffer>): (piece: Buffer) => Buffer[] {
  const scanner = new RespScanner();
  /** Of the result that is being read. The line that counts them comes first. */
  let position = -1;
  let isList: boolean | undefined;
  return (piece) => {
    isList ??= piece[0] === STAR;
    if (!isList) return [piece];
    const parts: Buffer[] = [];
    for (let at = 0; at < piece.length; position++) {
      const end =
        position < 0 ? piece.indexOf(LF, at) + 1 || MORE : scanner.read(piece, at, piece.length);
      const result = results.get(position);
      if (!result) parts.push(piece.subarray(at, end === MORE ? piece.length : end));
      if (end === MORE) break;
      if (result) parts.push(result);
      at = end;
    }
    return parts;
  };
}
