export type Stream = 'upstream' | 'downstream';

/** The bytes that have come in to one direction of a proxy, and those that its toxics have let out. */
export interface ByteCounts {
  received: number;
  sent: number;
}

const quoted = (value: string) => `"${value.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** Toxiproxy's byte counters. They outlast their proxy, since a counter never falls. */
export class Metrics {
  private readonly byLabels = new Map<string, ByteCounts>();

  of(direction: Stream, proxy: { name: string; listen: string; upstream: string }): ByteCounts {
    const labels = Object.entries({
      direction,
      listener: proxy.listen,
      proxy: proxy.name,
      upstream: proxy.upstream,
    })
      .map(([name, value]) => `${name}=${quoted(value)}`)
      .join();
    const traffic = this.byLabels.get(labels) ?? { received: 0, sent: 0 };
    this.byLabels.set(labels, traffic);
    return traffic;
  }

  /** In Prometheus's text format. */
  toString(): string {
    const series = [...this.byLabels].sort(([a], [b]) => (a < b ? -1 : 1));
    const lines = (['received', 'sent'] as const).flatMap((kind) => {
      const name = `toxiproxy_proxy_${kind}_bytes_total`;
      return [
        `# TYPE ${name} counter`,
        ...series.map(([labels, traffic]) => `${name}{${labels}} ${traffic[kind]}`),
      ];
    });
    return `${lines.join('\n')}\n`;
  }
}
