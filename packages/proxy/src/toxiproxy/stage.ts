import { LONGEST_TIMER } from '@mishap/core/internal';
import { type Context, type Item, KINDS, type Kind, type Signal } from './toxics.ts';

export interface Toxic {
  attributes: Record<string, number>;
  name: string;
  type: string;
  stream: string;
  toxicity: number;
}

const CAPACITY = 2 ** 16;

/** One toxic on one direction of one connection: a queue that it works through. */
export class Stage {
  readonly toxic: Toxic;
  private readonly kind: Kind;
  private readonly context: Context;
  private readonly queue: (Item & { size: number })[] = [];
  private held = 0;
  private isActive = false;
  private running: Generator<number, void> | undefined;
  private stopWaiting: (() => void) | undefined;
  private deadline: NodeJS.Timeout | undefined;

  constructor(toxic: Toxic, random: () => number, emit: Context['emit']) {
    this.toxic = toxic;
    this.kind = KINDS[toxic.type] as Kind;
    this.context = { attributes: toxic.attributes, random, emit, passed: 0, busyUntil: 0 };
    this.start();
  }

  get isFull(): boolean {
    return this.held > (this.kind.capacity ?? CAPACITY);
  }

  push(data: Buffer | Signal): void {
    if (!this.isActive) return void this.context.emit(data);
    const size = typeof data === 'string' ? 0 : data.length;
    this.held += size;
    if (this.queue.push({ data, arrived: performance.now(), size }) === 1) this.work();
  }

  /** Takes the toxic's new settings. What it held under the old ones goes at once. */
  update(): void {
    this.letGo();
    this.start();
  }

  remove(): void {
    // It has swallowed bytes, so the stream cannot go on.
    if (this.isActive && this.kind.deadline) this.context.emit('close');
    this.letGo();
  }

  /** The connection has ended. */
  stop(): void {
    this.stopWaiting?.();
    clearTimeout(this.deadline);
    this.running = this.stopWaiting = undefined;
    this.isActive = false;
  }

  private start(): void {
    const { context, toxic } = this;
    this.isActive = context.random() < toxic.toxicity;
    const ms = this.kind.deadline?.(toxic.attributes) ?? 0;
    if (this.isActive && ms > 0)
      this.deadline = setTimeout(() => context.emit('close'), Math.min(ms, LONGEST_TIMER));
  }

  private letGo(): void {
    this.stop();
    this.held = this.context.busyUntil = 0;
    for (const { data } of this.queue.splice(0)) this.context.emit(data);
  }

  private readonly work = (): void => {
    const { queue, context } = this;
    this.stopWaiting = undefined;
    for (let item = queue[0]; item && this.isActive; item = queue[0]) {
      this.running ??= this.kind.run(item, context);
      const { done, value } = this.running.next();
      if (!done) return void this.wait(value);
      this.running = undefined;
      queue.shift();
      this.held -= item.size;
      context.emit(item.data);
    }
  };

  private wait(ms: number): void {
    if (!this.isActive) return;
    if (ms < 0.5) {
      const immediate = setImmediate(this.work);
      this.stopWaiting = () => clearImmediate(immediate);
    } else {
      const timer = setTimeout(this.work, Math.min(Math.ceil(ms), LONGEST_TIMER));
      this.stopWaiting = () => clearTimeout(timer);
    }
  }
}
