import { undoFor } from '@mishap/adapter';
import type { AdapterOptions, Labels, Scenario, Undo } from '@mishap/core';
import { checkAdapter, refuse } from '@mishap/core/internal';
import { chaosFetch } from '@mishap/fetch';
import axios, {
  type AxiosInstance,
  type AxiosRequestTransformer,
  type InternalAxiosRequestConfig,
} from 'axios';
import { wrapAdapter } from './wrap-adapter.ts';

export type Config = InternalAxiosRequestConfig;
export type Beneath = (config: Config) => void;
export type BeneathHttp = (
  chaos: Scenario,
  instance: AxiosInstance,
  labels: Labels | undefined,
) => Beneath;

/** Structural, because axios's ESM and CommonJS types do not accept each other's instances. */
export interface Patchable {
  interceptors: { request: { eject(id: number): void } };
  getUri(): string;
}

type Fetch = typeof fetch;

export function install(
  chaos: Scenario,
  given: Patchable,
  options: AdapterOptions,
  http?: BeneathHttp,
): Undo {
  checkAdapter('patchAxios', chaos, options);
  if (typeof given?.interceptors?.request?.eject !== 'function') {
    refuse('patchAxios', 'the second argument', 'axios or an instance from axios.create()', given);
  }
  const instance = given as AxiosInstance;
  const { labels } = options;
  const beneathHttp = http?.(chaos, instance, labels);
  const beneathFetch = fetchSetter(chaos, labels);

  // Transforms run after every interceptor, so this sees the agent and adapter that are really used.
  const attach: AxiosRequestTransformer = function (data) {
    const kind = adapterKind(this.adapter ?? instance.defaults.adapter, Boolean(beneathHttp));
    if (kind === 'http') beneathHttp?.(this);
    else if (kind === 'fetch') beneathFetch(this);
    else if (kind) this.adapter = wrapAdapter(axios, chaos, instance, this.adapter, labels);
    // A retry reuses the config.
    this.transformRequest = listOf(this.transformRequest).filter((step) => step !== attach);
    return data;
  };

  const id = instance.interceptors.request.use(
    (config) => {
      if (chaos.enabled) config.transformRequest = [...listOf(config.transformRequest), attach];
      return config;
    },
    null,
    { synchronous: true },
  );
  return undoFor(chaos, () => instance.interceptors.request.eject(id));
}

function listOf<T>(value: T | T[] | undefined): T[] {
  return Array.isArray(value) ? value : value ? [value] : [];
}

/** Which adapter axios will pick from its list. */
function adapterKind(adapters: Config['adapter'], hasHttp: boolean): string | undefined {
  for (const adapter of listOf(adapters)) {
    if (typeof adapter === 'function') {
      return hasHttp && Reflect.get(adapter, 'adapterName') === 'http' ? 'http' : 'custom';
    }
    const name = `${adapter}`.toLowerCase();
    const usable =
      name === 'xhr'
        ? typeof XMLHttpRequest !== 'undefined'
        : name === 'fetch' || (name === 'http' && hasHttp);
    if (usable) return name;
  }
  return undefined;
}

/** axios keeps an adapter for each fetch that it is given, so each base gets one lasting wrapper. */
function fetchSetter(chaos: Scenario, labels: Labels | undefined): Beneath {
  const wrappers = new WeakMap<object, Fetch>();
  return (config) => {
    const base = (config.env?.fetch ?? fetch) as Fetch;
    const wrapper = wrappers.get(base) ?? chaosFetch(chaos, { fetch: base, labels });
    wrappers.set(base, wrapper).set(wrapper, wrapper);
    config.env = { ...config.env, fetch: wrapper as never };
  };
}
