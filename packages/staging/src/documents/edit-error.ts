/** Why an edit was not made: its base is `stale`, or the source is `read-only` or `unreachable`. */
export interface EditError extends Error {
  reason: 'stale' | 'read-only' | 'unreachable';
}

export const editError = (reason: EditError['reason'], message: string): EditError =>
  Object.assign(new Error(message), { name: 'EditError', reason });

/** Gives what a write to the source gives, or the error for the person who asked for it. */
export async function written<T>(
  source: { name: string },
  write: Promise<T> | undefined,
): Promise<T | undefined> {
  try {
    return await write;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const reason = /^(EACCES|EPERM|EROFS)$/.test(`${code}`) ? 'read-only' : 'unreachable';
    throw editError(reason, `Cannot write to ${source.name}: ${message || code}.`);
  }
}
