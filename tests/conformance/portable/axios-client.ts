import { patchAxios } from '@mishap/axios';
import axios from 'axios';
import { openWebUpload } from './fetch-client.ts';
import { chunksOf } from './observe.ts';

/** `defaults` is a function, so that each connection can have agents of its own. */
export function axiosClient(name, defaults, openUpload = openWebUpload) {
  return {
    name,
    buffers: defaults().responseType !== 'stream',
    open(chaos, options) {
      const instance = axios.create({ responseType: 'arraybuffer', ...defaults() });
      if (chaos) patchAxios(chaos, instance, options);
      return {
        openUpload,
        async send({ body, lenient, ...config }) {
          const { status, statusText, headers, data } = await instance.request({
            ...config,
            data: body,
            ...(lenient && { validateStatus: null }),
          });
          const chunks = data?.getReader
            ? chunksOf(data)
            : data?.pipe
              ? data
              : [new Uint8Array(data)];
          return { status, statusText, headers: { ...headers }, body: chunks };
        },
        close() {
          instance.defaults.httpAgent?.destroy();
          instance.defaults.httpsAgent?.destroy();
        },
      };
    },
  };
}
