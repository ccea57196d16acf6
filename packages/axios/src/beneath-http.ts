import type { RequestOptions } from 'node:http';
import type { Labels, Scenario } from '@mishap/core';
import { ignore, parseUrl } from '@mishap/core/internal';
import { type AgentLike, agentWrapper, expectRequest, judgeInPlace } from '@mishap/node/internal';
import axios, { type AxiosInstance } from 'axios';
import type { BeneathHttp, Config } from './install.ts';

/** For axios's http adapter: wraps the request's two agents. */
export const beneathHttp: BeneathHttp = (chaos, instance, labels) => {
  const wrap = agentWrapper(chaos, labels);
  let bare: AxiosInstance | undefined;

  return (config) => {
    if (Number(config.httpVersion) === 2) return overHttp2(config, instance, chaos, labels);
    for (const key of ['httpAgent', 'httpsAgent'] as const) {
      // An agent that the user did not set stays out of logs and of JSON.stringify(error.config).
      const enumerable =
        Object.prototype.propertyIsEnumerable.call(config, key) && config[key] != null;
      const value = wrap(config[key], key === 'httpsAgent');
      Object.defineProperty(config, key, { value, enumerable, writable: true, configurable: true });
    }
    if (!mayTunnel(config)) return;
    bare ??= instance.create();
    const tunnel = tunnelAgent(bare, config);
    if (tunnel) judgeInPlace(chaos, tunnel, labels);
  };
};

/** axios keeps its HTTP/2 sessions to itself, so the request is caught as it is made. */
function overHttp2(
  config: Config,
  instance: AxiosInstance,
  chaos: Scenario,
  labels: Labels | undefined,
): void {
  const { adapter: choice } = config;
  const adapter = axios.getAdapter(choice ?? instance.defaults.adapter);
  config.adapter = (sent) => {
    // A retry reuses the config.
    sent.adapter = choice;
    const url = parseUrl(instance.getUri(sent));
    const forget = url && expectRequest({ chaos, labels }, sent.method ?? 'GET', url);
    return adapter(sent).finally(forget);
  };
}

function mayTunnel({ proxy, url = '', baseURL = '' }: Config): boolean {
  if (proxy === false || !/^https:/i.test(url.includes('://') ? url : baseURL)) return false;
  const { env } = process;
  return Boolean(proxy || env.https_proxy || env.HTTPS_PROXY || env.all_proxy || env.ALL_PROXY);
}

/**
 * For https through a proxy, axios drops `httpsAgent` for a tunnelling agent of its own, which it
 * keeps for each `httpsAgent`. A dry run that stops at the transport shows which one that is.
 */
function tunnelAgent(
  bare: AxiosInstance,
  { url, baseURL, proxy, httpsAgent }: Config,
): AgentLike | undefined {
  let agent: AgentLike | undefined;
  const request = (options: RequestOptions) => {
    agent = options.agent as AgentLike;
    throw new Error('dry run');
  };
  bare
    .request({
      url,
      baseURL,
      proxy,
      httpsAgent,
      adapter: 'http',
      method: 'get',
      transport: { request },
    })
    .catch(ignore);
  return agent;
}
