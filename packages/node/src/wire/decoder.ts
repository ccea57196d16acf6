import zlib from 'node:zlib';
import { zlibDecoder } from '@mishap/adapter';
import type { Decoder } from '@mishap/core/internal';

export function decoder(coding: string): Decoder | undefined {
  return zlibDecoder(zlib, coding);
}
