/**
 * Functions with a planted defect, each with a mended twin. `// here` marks the line at fault. Those
 * under `library` are put into node_modules.
 */
export const PLANTED = [
  {
    name: 'read',
    verdict: 'abandoned',
    fault: 'truncated',
    buggy: `(url) =>
      new Promise((resolve, reject) => { // here
        http.get(url, (res) => res.resume().on('end', resolve)).on('error', reject);
      })`,
    mended: `(url) =>
      new Promise((resolve, reject) => {
        http.get(url, (res) => res.resume().on('end', resolve).on('error', reject)).on('error', reject);
      })`,
  },
  {
    name: 'ping',
    verdict: 'crashed',
    fault: 'reset',
    buggy: `(url) =>
      new Promise((resolve) => {
        http.get(url, (res) => res.resume().on('close', resolve)); // here
      })`,
    mended: `(url) =>
      new Promise((resolve, reject) => {
        http.get(url, (res) => res.resume().on('close', resolve)).on('error', reject);
      })`,
  },
  {
    name: 'track',
    verdict: 'crashed',
    fault: 'reset',
    library: true,
    buggy: `(url) =>
      new Promise((resolve) => {
        fetch(url).then((reply) => reply.text()).finally(resolve); // here
      })`,
    mended: `(url) =>
      new Promise((resolve) => {
        fetch(url).then((reply) => reply.text()).then(resolve, resolve);
      })`,
  },
  {
    name: 'poll',
    verdict: 'endless',
    fault: '503',
    buggy: `async (url) => {
      for (;;) {
        if ((await fetch(url)).ok) return;
        await new Promise((resolve) => setTimeout(resolve, 30_000)); // here
      }
    }`,
    mended: `async (url) => {
      for (let attempt = 0; attempt < 8; attempt++) {
        if ((await fetch(url)).ok) return;
        await new Promise((resolve) => setTimeout(resolve, 30_000 * 2 ** attempt));
      }
      throw new Error('gave up');
    }`,
  },
  {
    name: 'pay',
    verdict: 'repeated',
    fault: 'lost-response',
    buggy: `(url) => {
      const send = () => fetch(url, { method: 'POST', body: '10' });
      return send().catch(send);
    }`,
    mended: `(url) => {
      const headers = { 'idempotency-key': String(Math.random()) };
      const send = () => fetch(url, { method: 'POST', headers, body: '10' });
      return send().catch(send);
    }`,
  },
  {
    name: 'wait',
    verdict: 'no-timeout',
    fault: 'hang',
    buggy: '(url) => fetch(url)',
    mended: '(url) => fetch(url, { signal: AbortSignal.timeout(60_000) })',
  },
  {
    name: 'parse',
    verdict: 'unrelated-error',
    fault: '503',
    buggy: `async (url) => {
      return JSON.parse(await (await fetch(url)).text()); // here
    }`,
    mended: `async (url) => {
      const reply = await fetch(url);
      if (!reply.ok) throw new Error('the server said ' + reply.status);
      return JSON.parse(await reply.text());
    }`,
  },
];
