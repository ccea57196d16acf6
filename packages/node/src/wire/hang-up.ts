/** Node's two errors for a server that closes the connection: before its reply, and inside it. */
type Message = 'socket hang up' | 'aborted';

export function hangUp(message: Message): Error {
  return Object.assign(new Error(message), { code: 'ECONNRESET' });
}

/** Whether a real request failed because its server closed the connection. */
export function isHangUp(error: unknown): boolean {
  const { code, message } = Object(error);
  return code === 'ECONNRESET' && (message === 'aborted' || message === 'socket hang up');
}
