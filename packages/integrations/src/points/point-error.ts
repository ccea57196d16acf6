import { socketError } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';

/** The error that a Node driver passes on from its socket. The point's name stands in for the host. */
export function pointError(kind: CrashKind, name: string): Error {
  if (kind === 'closed') return Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' });
  if (kind === 'garbage')
    return Object.assign(new Error('read EPROTO'), { code: 'EPROTO', syscall: 'read' });
  return socketError(kind, { host: name, port: 0 });
}
