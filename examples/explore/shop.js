import { get } from 'node:http';

/** Handles errors and has a timeout, and still has a bug. */
export function download(url) {
  return new Promise((resolve, reject) => {
    const request = get(url, { timeout: 5000 }, (response) => {
      let text = '';
      response.on('data', (chunk) => {
        text += chunk;
      });
      response.on('end', () => resolve(text));
    });
    request.on('timeout', () => request.destroy(new Error('timed out')));
    request.on('error', reject);
  });
}

/** Tries once more, to be safe. */
export function order(url) {
  const send = () => fetch(url, { method: 'POST', signal: AbortSignal.timeout(5000) });
  return send().catch(send);
}
