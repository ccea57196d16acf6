/** An effect that takes this much and gives nothing back is not merely slow. */
const MOST = 2 ** 26;

/** The bytes that effects have taken from a body and have yet to give on, for as long as they change none. */
export class Remainder {
  private pieces: Uint8Array[] | undefined = [];
  private size = 0;

  took(bytes: Uint8Array): void {
    this.size += bytes.length;
    if (this.size > MOST) this.pieces = undefined;
    else if (bytes.length > 0) this.pieces?.push(bytes);
  }

  /** Effects are going to give these bytes, in place of all that they have taken. */
  replace(bytes: Uint8Array): void {
    this.pieces = [bytes];
    this.size = bytes.length;
  }

  gave(bytes: Uint8Array): void {
    this.size -= bytes.length;
    for (let at = 0; at < bytes.length && this.pieces; ) {
      const piece = this.pieces.shift();
      const part = piece?.subarray(0, bytes.length - at);
      if (!piece || !part || Buffer.compare(part, bytes.subarray(at, at + part.length)) !== 0)
        this.pieces = undefined;
      else if (part.length < piece.length) this.pieces.unshift(piece.subarray(part.length));
      at += part?.length ?? 0;
    }
  }

  /** Gives nothing if effects have changed a byte. */
  takeRest(): Uint8Array[] | undefined {
    this.size = 0;
    return this.pieces?.splice(0);
  }
}
