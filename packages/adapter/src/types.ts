import type { Outgoing, Verdict } from '@mishap/core';

export type Bytes = ReadableStream<Uint8Array>;

/** The verdict when a rule matched and nothing fired. */
export type Passed = Extract<Verdict, { reply: undefined }>;

export type Decoder = NonNullable<ReturnType<NonNullable<Outgoing['decoder']>>>;
