import { once } from 'node:events';
import { createServer } from 'node:http';

const page = (api) => `<!doctype html>
<title>Cart</title>
<p role="status"></p>
<button hidden>Try again</button>
<script>
  const status = document.querySelector('p');
  const retry = document.querySelector('button');
  async function load() {
    retry.hidden = true;
    try {
      const reply = await fetch('${api}/api/cart', { signal: AbortSignal.timeout(1500) });
      status.textContent = reply.ok ? (await reply.json()).items + ' items' : 'The shop is busy';
      retry.hidden = reply.ok;
    } catch (error) {
      status.textContent = error.name === 'TimeoutError' ? 'This is taking too long' : 'You are offline';
      retry.hidden = false;
    }
  }
  retry.onclick = load;
  load();
</script>`;

async function serve(headers, body) {
  const server = createServer((_, res) => res.writeHead(200, headers).end(body));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** A page, and on another origin the API that it calls. Gives the page's address. */
export async function startShop() {
  const api = await serve({ 'access-control-allow-origin': '*' }, '{"items":3}');
  return serve({ 'content-type': 'text/html' }, page(api));
}
