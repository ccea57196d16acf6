import type { Passed } from '@mishap/core/internal';

/** Sends a request on the direct path, and tells the journal how it went if a rule matched. */
export async function observe(
  send: () => Response | Promise<Response>,
  verdict: Passed | undefined,
): Promise<Response> {
  try {
    const reply = await send();
    // A stub may give only part of a Response.
    verdict?.answered(reply?.status, reply?.headers?.get?.('retry-after'), reply?.headers);
    return reply;
  } catch (error) {
    verdict?.failed(error);
    throw error;
  }
}
