import { faultKind, type Labels, type Scenario } from '@mishap/core';
import { abortable, markFault } from '@mishap/core/internal';
import { chaosFetch } from '@mishap/fetch';
import type {
  AxiosAdapter,
  AxiosInstance,
  AxiosResponse,
  AxiosStatic,
  InternalAxiosRequestConfig as Config,
} from 'axios';
import { readData, requestBody, toResponse } from './messages.ts';

const WRAPS = Symbol.for('mishap.wraps');

/** What an adapter made of a request that got a reply: its result or its error. */
type Outcome = { reply: AxiosResponse; error?: unknown };

/**
 * For XHR and custom adapters, which have no layer beneath them. The adapter is passed off as a
 * fetch, so that `chaosFetch` does the work, and a reply that no effect touched is its own again.
 */
export function wrapAdapter(
  axios: AxiosStatic,
  chaos: Scenario,
  instance: AxiosInstance,
  choice: Config['adapter'],
  labels: Labels | undefined,
): AxiosAdapter {
  if (Object(choice)[WRAPS] === chaos) return choice as AxiosAdapter;
  const adapter = axios.getAdapter(choice ?? instance.defaults.adapter);

  async function wrapped(config: Config): Promise<AxiosResponse> {
    const outcomes = new Map<unknown, Outcome>();
    const controller = new AbortController();
    const { signal } = controller;
    const url = instance.getUri(config);
    const headers = config.headers.toJSON(true) as Record<string, string>;
    const init: RequestInit = {
      method: config.method,
      headers,
      body: requestBody(config.data),
      signal,
    };
    /** While `chaosFetch` has not returned, the request is on the direct path. */
    let direct = true;
    let sentDirectly = false;

    async function send(target: string, changed: RequestInit): Promise<unknown> {
      sentDirectly = direct;
      const sent: Config = sentDirectly ? config : { ...config, signal };
      if (target !== url)
        Object.assign(sent, {
          url: target,
          baseURL: '',
          params: undefined,
          method: changed.method,
        });
      if (changed.headers !== headers)
        sent.headers = new axios.AxiosHeaders(Object.fromEntries(changed.headers as Headers));
      if (changed.body !== init.body)
        sent.data = changed.body && (await new Response(changed.body).arrayBuffer());
      const outcome: Outcome = await adapter(sent).then(
        (reply) => ({ reply }),
        (error) => (error?.response ? { reply: error.response, error } : Promise.reject(error)),
      );
      for (const holder of [outcome.reply, outcome.error])
        if (holder) Object.assign(holder, { config });
      // On the direct path only the journal looks at the reply.
      const response = sentDirectly
        ? {
            status: outcome.reply.status,
            headers: axios.AxiosHeaders.from(outcome.reply.headers as never),
          }
        : toResponse(outcome.reply);
      outcomes.set(response, outcome);
      return response;
    }

    const pending = chaosFetch(chaos, { fetch: send, labels })(url, init);
    direct = false;
    const request = typeof XMLHttpRequest === 'undefined' ? {} : new XMLHttpRequest();
    const stopWatching = sentDirectly ? undefined : watch(axios, config, request, controller);
    try {
      const response = await pending;
      const outcome = outcomes.get(response);
      if (outcome?.error) throw outcome.error;
      return (
        outcome?.reply ??
        settle(
          axios,
          config,
          request,
          response,
          await abortable(readData(response, config), signal),
        )
      );
    } catch (error) {
      throw asXhrError(axios, error, config, request);
    } finally {
      stopWatching?.();
    }
  }

  return Object.assign(wrapped, { [WRAPS]: chaos });
}

/** How each runtime's fetch begins the message of a network failure. */
const FETCH_FAILURE =
  /^(Failed to fetch|fetch failed|terminated|Load failed|NetworkError|network error)/;

function asXhrError(axios: AxiosStatic, error: unknown, config: Config, request: object): unknown {
  const kind = faultKind(error);
  const failed = kind || (error instanceof TypeError && FETCH_FAILURE.test(error.message));
  if (!failed || axios.isAxiosError(error)) return error;
  const event = typeof ProgressEvent === 'undefined' ? null : new ProgressEvent('error');
  const failure = Object.assign(
    new axios.AxiosError('Network Error', 'ERR_NETWORK', config, request),
    { event },
  );
  return kind ? markFault(failure, kind) : failure;
}

/** Aborts with the XHR adapter's errors when the request times out or is cancelled. */
function watch(
  axios: AxiosStatic,
  config: Config,
  request: object,
  controller: AbortController,
): () => void {
  const { timeout, signal, cancelToken } = config;
  const expire = () => {
    const message = config.timeoutErrorMessage || `timeout of ${timeout}ms exceeded`;
    const code = config.transitional?.clarifyTimeoutError ? 'ETIMEDOUT' : 'ECONNABORTED';
    controller.abort(new axios.AxiosError(message, code, config, request));
  };
  const cancel = (reason: unknown) =>
    controller.abort(
      axios.isCancel(reason)
        ? reason
        : new axios.CanceledError(undefined, config as never, request as never),
    );
  const timer = timeout ? setTimeout(expire, timeout) : undefined;
  signal?.addEventListener?.('abort', cancel);
  cancelToken?.subscribe(cancel);
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener?.('abort', cancel);
    cancelToken?.unsubscribe(cancel);
  };
}

function settle(
  axios: AxiosStatic,
  config: Config,
  request: object,
  response: Response,
  data: unknown,
): AxiosResponse {
  const { status, statusText } = response;
  const reply = {
    data,
    status,
    statusText,
    headers: Object.fromEntries(response.headers),
    config,
    request,
  };
  if (!config.validateStatus || config.validateStatus(status)) return reply;
  const code = status >= 400 && status < 500 ? 'ERR_BAD_REQUEST' : 'ERR_BAD_RESPONSE';
  throw new axios.AxiosError(
    `Request failed with status code ${status}`,
    code,
    config,
    request,
    reply,
  );
}
