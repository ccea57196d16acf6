/** The end of one direction, the end of the whole connection, or an RST. */
export type Signal = 'fin' | 'close' | 'reset';

export interface Item {
  data: Buffer | Signal;
  arrived: number;
}

/** What a toxic has on one direction of one connection. */
export interface Context {
  /** As they are now, since an update changes them in place. */
  attributes: Record<string, number>;
  random(): number;
  emit(data: Buffer | Signal): void;
  /** Bytes that have passed. It outlasts an update. */
  passed: number;
  /** The time up to which the bandwidth is spent. */
  busyUntil: number;
}

/**
 * Deals with the first item of a queue. It yields each time that it must wait, with the milliseconds, and
 * takes what it has emitted off the item, so that an update can let the rest go.
 */
type Run = (item: Item, context: Context) => Generator<number, void>;

export interface Kind {
  attributes: string[];
  run: Run;
  /** Bytes that it holds before the sender is held up. */
  capacity?: number;
  /** Milliseconds after which it closes the connection, whatever comes. */
  deadline?(attributes: Context['attributes']): number;
}

/** Milliseconds of bandwidth in one piece. */
const TICK = 20;

const now = () => performance.now();

/** Emits the item's first bytes. */
function emitPart(item: Item, size: number, { emit }: Context): void {
  const bytes = item.data as Buffer;
  item.data = bytes.subarray(size);
  emit(bytes.subarray(0, size));
}

const isBytes = (data: Item['data']): data is Buffer => typeof data !== 'string';

/** Halves until each piece is near the average. */
function slices(size: number, average: number, variation: number, random: () => number): number[] {
  if (size <= Math.max(1, average + variation)) return [size];
  const shift = Math.floor((2 * random() - 1) * variation);
  const first = Math.min(size - 1, Math.max(1, Math.floor(size / 2) + shift));
  return [first, size - first].flatMap((part) => slices(part, average, variation, random));
}

/** Toxiproxy's toxics. One whose `run` returns lets what is left of the item pass. */
export const KINDS: Record<string, Kind> = {
  latency: {
    attributes: ['latency', 'jitter'],
    capacity: 2 ** 25,
    *run({ data, arrived }, { attributes: { latency = 0, jitter = 0 }, random }) {
      const wait = arrived + latency + (2 * random() - 1) * jitter - now();
      if (isBytes(data) && wait > 0) yield wait;
    },
  },
  bandwidth: {
    attributes: ['rate'],
    *run(item, context) {
      // In thousands of bytes a second, which is bytes a millisecond.
      const { rate = 0 } = context.attributes;
      // Clients cut a connection with a rate of 0, which holds the bytes until it is changed.
      while (rate <= 0 && isBytes(item.data)) yield Infinity;
      while (isBytes(item.data) && item.data.length > 0) {
        const size = Math.min(item.data.length, rate * TICK);
        // A timer that is late costs no bandwidth, but a pause earns none.
        context.busyUntil = Math.max(context.busyUntil, item.arrived, now() - TICK) + size / rate;
        if (context.busyUntil - now() >= 1) yield context.busyUntil - now();
        emitPart(item, size, context);
      }
    },
  },
  timeout: {
    attributes: ['timeout'],
    deadline: ({ timeout = 0 }) => timeout,
    // biome-ignore lint/correctness/useYield: it never waits
    *run(item) {
      if (isBytes(item.data)) item.data = Buffer.alloc(0);
    },
  },
  reset_peer: {
    attributes: ['timeout'],
    *run(item, { attributes: { timeout = 0 } }) {
      if (timeout > 0) yield timeout;
      item.data = 'reset';
    },
  },
  limit_data: {
    attributes: ['bytes'],
    // biome-ignore lint/correctness/useYield: it never waits
    *run(item, context) {
      if (!isBytes(item.data)) return;
      const { bytes = 0 } = context.attributes;
      const size = Math.max(0, Math.min(item.data.length, bytes - context.passed));
      context.passed += size;
      emitPart(item, size, context);
      if (context.passed >= bytes) item.data = 'close';
    },
  },
  slicer: {
    attributes: ['average_size', 'size_variation', 'delay'],
    *run(item, context) {
      const {
        average_size: average = 0,
        size_variation: variation = 0,
        delay = 0,
      } = context.attributes;
      if (!isBytes(item.data)) return;
      for (const size of slices(
        item.data.length,
        average,
        Math.max(0, variation),
        context.random,
      )) {
        emitPart(item, size, context);
        yield delay / 1000;
      }
    },
  },
  slow_close: {
    attributes: ['delay'],
    *run({ data }, { attributes: { delay = 0 } }) {
      if (data === 'fin' || data === 'close') yield delay;
    },
  },
  noop: { attributes: [], *run() {} },
};
