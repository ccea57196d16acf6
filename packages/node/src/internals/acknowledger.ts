import { KERNEL_TAKES } from './blocking-writes.ts';
import type { Done } from './socket.ts';

/** How much the app can write that nobody reads, as it can into a kernel's buffer. */
export const SEND_BUFFER: number = 4 * KERNEL_TAKES;

interface Beneath {
  /** Whether bytes are on their way to the network. */
  isSending(): boolean;
  /** Called before the app is. */
  onAcknowledge(): void;
}

/** Decides when the app hears that a write to a tapped socket has succeeded. */
export class Acknowledger {
  /** While set, a write is acknowledged only when more is asked for, or once the network has taken one. */
  isUnconfirmed = false;
  isConnected: boolean;
  /** All that the app has written, while that would fit a kernel's buffer. */
  written: Buffer[] | undefined = [];
  private readonly beneath: Beneath;
  private size = 0;
  private waiting: Done | undefined;
  private hasRoom = true;
  private isAskedForMore = false;
  private isReadUnsent = false;
  private isPaced = false;
  private isSlowed = false;

  constructor(isConnected: boolean, beneath: Beneath) {
    this.isConnected = isConnected;
    this.beneath = beneath;
  }

  /** `pass` hands the bytes on, and says whether there is room for more. */
  take(bytes: Buffer, done: Done, pass: () => boolean): void {
    this.waiting = done;
    this.size += bytes.length;
    if (this.size > SEND_BUFFER) this.written = undefined;
    if (bytes.length > 0) {
      this.written?.push(bytes);
      this.isAskedForMore = false;
      this.hasRoom = pass();
    }
    this.check();
  }

  /** Gives up the write that is waiting. */
  withdraw(): Done | undefined {
    const { waiting } = this;
    this.waiting = undefined;
    return waiting;
  }

  onRoom(): void {
    this.hasRoom = true;
    this.check();
  }

  onConnect(): void {
    if (this.isConnected) return;
    this.isConnected = true;
    this.check();
  }

  /** An effect takes its time over the upload. As on a slow link, what fits the buffer counts as sent. */
  onSlowed(): void {
    this.isSlowed = true;
    this.check();
  }

  /** `isUnsent`: an effect reads the request before it is sent, and may yet answer it with no connection. */
  askForMore(isUnsent: boolean): void {
    this.isAskedForMore = true;
    this.isReadUnsent = isUnsent;
    this.check();
  }

  /** While on, a write is acknowledged only when more is asked for, and all before has gone to the network. */
  pace(isOn: boolean): void {
    this.isPaced = isOn;
    this.check();
  }

  confirm(): void {
    this.isUnconfirmed = false;
    this.pace(false);
  }

  check(): void {
    if (!this.waiting || !this.hasRoom) return;
    if (!this.isConnected && !(this.isReadUnsent && this.isAskedForMore)) return;
    const isPaced = this.isPaced && !(this.isSlowed && this.written);
    if ((this.isUnconfirmed || isPaced) && !this.isAskedForMore) return;
    if (isPaced && this.beneath.isSending()) return;
    this.beneath.onAcknowledge();
    this.withdraw()?.();
  }
}
