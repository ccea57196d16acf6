import { buildResponse, isStream, pipeStream } from '@mishap/core/internal';
import type { AxiosResponse, InternalAxiosRequestConfig as Config } from 'axios';

/** Data as bytes. A custom adapter may take and give plain objects. */
export function requestBody(data: unknown): BodyInit | undefined {
  if (data == null) return undefined;
  const plain = /^\[object (Object|Array|Number|Boolean)\]$/.test(
    Object.prototype.toString.call(data),
  );
  return plain && !isStream(data) ? JSON.stringify(data) : (data as BodyInit);
}

/** The data is turned into bytes only if an effect reads it. */
export function toResponse({ data, status = 200, statusText, headers }: AxiosResponse): Response {
  let opened: ReadableStream<Uint8Array> | undefined;
  const body = pipeStream(() => {
    opened ??= new Response(requestBody(data) ?? '').body as ReadableStream<Uint8Array>;
    return opened;
  });
  const fields = Object.entries(headers ?? {}).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, `${value}`]),
  );
  return buildResponse(body, { status, statusText }, fields);
}

/** The body in the form that an adapter hands to `transformResponse`. */
export async function readData(response: Response, { responseType }: Config): Promise<unknown> {
  switch (responseType) {
    case 'arraybuffer':
      return response.arrayBuffer();
    case 'blob':
      return response.blob();
    case 'stream':
      return response.body;
    case 'document':
      return new DOMParser().parseFromString(await response.text(), 'text/html');
    default:
      return response.text();
  }
}
