import { draw } from '@mishap/core/internal';
import { httpError } from '@mishap/node/internal';
import { Metrics } from './metrics.ts';
import { type ProxySettings, ToxicProxy } from './toxic-proxy.ts';

/** All the proxies, by name. */
export class Proxies {
  readonly all: Map<string, ToxicProxy> = new Map();
  readonly metrics: Metrics = new Metrics();
  private readonly random: () => number;

  constructor(seed: number) {
    let draws = 0;
    this.random = () => draw(seed, draws++);
  }

  get(name: string): ToxicProxy {
    const proxy = this.all.get(name);
    if (!proxy) throw httpError(404, 'proxy not found');
    return proxy;
  }

  async create(settings: ProxySettings): Promise<ToxicProxy> {
    if (this.all.has(settings.name)) throw httpError(409, 'proxy already exists');
    const proxy = new ToxicProxy(settings, this.random, this.metrics);
    if (settings.enabled) await proxy.start();
    this.all.set(proxy.name, proxy);
    return proxy;
  }

  async update(proxy: ToxicProxy, settings: ProxySettings): Promise<ToxicProxy> {
    if (await proxy.differsFrom(settings)) {
      proxy.stop();
      Object.assign(proxy, { listen: settings.listen, upstream: settings.upstream });
    }
    if (settings.enabled) await proxy.start();
    else proxy.stop();
    return proxy;
  }

  remove(proxy: ToxicProxy): void {
    proxy.stop();
    this.all.delete(proxy.name);
  }

  /** A proxy that is there already with the same addresses stays as it is, with its toxics. */
  async populate(list: readonly ProxySettings[]): Promise<ToxicProxy[]> {
    const proxies: ToxicProxy[] = [];
    for (const settings of list) {
      const known = this.all.get(settings.name);
      const stays = known && !(await known.differsFrom(settings));
      if (known && !stays) this.remove(known);
      proxies.push(stays ? known : await this.create(settings));
    }
    return proxies;
  }

  async reset(): Promise<void> {
    for (const proxy of this.all.values()) {
      for (const toxic of proxy.toxics) proxy.change(toxic, 'remove');
      await proxy.start();
    }
  }
}
