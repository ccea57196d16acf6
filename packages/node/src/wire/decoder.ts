import zlib from 'node:zlib';
import { type Decoder, zlibDecoder } from '@mishap/adapter';

export function decoder(coding: string): Decoder | undefined {
  return zlibDecoder(zlib, coding);
}
