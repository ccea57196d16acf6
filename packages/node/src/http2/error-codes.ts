import { refuse } from '@mishap/core/internal';

/** Each at its number, from RFC 9113, section 7. */
export const ERROR_CODES = [
  'NO_ERROR',
  'PROTOCOL_ERROR',
  'INTERNAL_ERROR',
  'FLOW_CONTROL_ERROR',
  'SETTINGS_TIMEOUT',
  'STREAM_CLOSED',
  'FRAME_SIZE_ERROR',
  'REFUSED_STREAM',
  'CANCEL',
  'COMPRESSION_ERROR',
  'CONNECT_ERROR',
  'ENHANCE_YOUR_CALM',
  'INADEQUATE_SECURITY',
  'HTTP_1_1_REQUIRED',
] as const;

/** An HTTP/2 error code, by its name or its number. */
export type ErrorCode = (typeof ERROR_CODES)[number] | number;

export const PROTOCOL_ERROR = 1;
export const INTERNAL_ERROR = 2;
export const CANCEL = 8;

/** The number of a code that is given by its number, or by its name among `names`. */
export function numberOf(fn: string, names: readonly string[], code: unknown): number {
  const number = typeof code === 'number' ? code : names.indexOf(code as string);
  if (!names[number]) refuse(fn, 'the code', `one of ${names.join(', ')}, or its number`, code);
  return number;
}
