import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { say } from '@mishap/node/command';
import { decode } from '../../documents/text/decode.ts';
import { endingAt, readForProxy } from '../proxy-container.ts';
import { ServiceFile } from './service-file.ts';
import { addProxy, isPinned, removeProxy } from './sidecar.ts';

/** Of an environment variable on Cloud Run. */
const MAX_BYTES = 32 * 1024;

async function open(file: string): Promise<ServiceFile> {
  const name = file === '-' ? 'stdin' : file;
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error) => {
    throw new Error(`cannot read ${name} (${error.code})`);
  });
  return new ServiceFile(decode(bytes, name), name);
}

export async function inject(
  file: string,
  flags: { image: string; scenario: string; for?: number },
): Promise<void> {
  const parsed = await readForProxy(flags.scenario);
  const text = flags.for === undefined ? parsed.text : endingAt(parsed, Date.now() + flags.for);
  // With a line break, it is taken for a document and not for a file's name.
  const document = `${text.trimEnd()}\n`;
  if (Buffer.byteLength(document) > MAX_BYTES)
    throw new Error(
      `${flags.scenario} has ${Buffer.byteLength(document)} bytes, and an environment variable holds 32 KB. Shorten it`,
    );
  const service = await open(file);
  addProxy(service, flags.image, document);
  process.stdout.write(`${service}`);
  if (isPinned(service))
    say(
      'the traffic is pinned to named revisions, so the new one gets none until you change spec.traffic',
    );
}

export async function rollback(file: string): Promise<void> {
  const service = await open(file);
  if (!removeProxy(service)) say('this service has no proxy, so it is printed as it is');
  process.stdout.write(`${service}`);
}
