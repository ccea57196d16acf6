import { ignore } from '@mishap/core/internal';
import { nextTurn } from '../wire/next-turn.ts';
import { type NodeSocket, privateField } from './socket.ts';

export type Listener = (...args: unknown[]) => unknown;

const NOT_YET = new Error('This connection has no certificate yet');

/**
 * An app may check the certificate itself, in a `secureConnect` listener. A pretended handshake has
 * none to show, and must neither fail that check nor pass it. So a listener that asks is stopped
 * there, and runs again at the real handshake, before any of the request is sent.
 */
export class CertificateChecks {
  /** Some listener waits for the real handshake. */
  waiting = false;
  /** Code that had awaited the event asked, and cannot be run again. */
  missed = false;
  private readonly socket: NodeSocket;
  private listening = false;

  constructor(socket: NodeSocket) {
    this.socket = socket;
  }

  /** Pretends `secureConnect`, and gives the listeners that have heard it to the end. */
  pretend(): Listener[] {
    nextTurn().then(this.watch());
    const heard: Listener[] = [];
    for (const raw of this.socket.rawListeners('secureConnect') as Listener[]) {
      if (this.hears(raw)) heard.push(raw);
      else {
        const once: Listener | undefined = Reflect.get(raw, 'listener');
        if (once) this.socket.once('secureConnect', once);
      }
    }
    return heard;
  }

  private hears(listener: Listener): boolean {
    const before = this.waiting;
    let result: unknown;
    this.waiting = false;
    this.listening = true;
    try {
      result = listener.call(this.socket);
    } catch (error) {
      if (error !== NOT_YET) throw error;
    } finally {
      this.listening = false;
    }
    const asked = this.waiting;
    if (asked) Promise.resolve(result).catch(ignore);
    this.waiting = before || asked;
    return !asked;
  }

  private watch(): () => void {
    const { socket } = this;
    const ask = (): undefined => {
      if (!this.listening) return void Object.assign(this, { missed: true });
      this.waiting = true;
      throw NOT_YET;
    };
    const handle = socket._handle as object;
    const { getPeerCertificate, getPeerX509Certificate } = Object(handle);
    Object.assign(handle, { getPeerCertificate: ask, getPeerX509Certificate: ask });

    // These two tell nothing new if Node refuses a bad certificate by itself.
    const lax = Object(privateField(socket, 'connect-options')).rejectUnauthorized !== true;
    const verdicts = lax ? (['authorized', 'authorizationError'] as const) : [];
    const stops = verdicts.map((key) => {
      let value: unknown = socket[key];
      Object.defineProperty(socket, key, {
        configurable: true,
        get: () => (socket._handle === handle && ask()) || value,
        set(next) {
          value = next;
        },
      });
      return () => Object.defineProperty(socket, key, { value, writable: true });
    });
    return () => {
      Object.assign(handle, { getPeerCertificate, getPeerX509Certificate });
      for (const stop of stops) stop();
    };
  }
}
