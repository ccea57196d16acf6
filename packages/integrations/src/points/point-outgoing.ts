import { reasonPhrase } from '@mishap/adapter';
import type { Labels, Outgoing } from '@mishap/core';
import { markFault, POINT_METHOD, refuse, untranslatedKind } from '@mishap/core/internal';
import { pointError } from './point-error.ts';

export function checkName(fn: string, name: string): void {
  if (!name || typeof name !== 'string') refuse(fn, 'the name', "text, like 'db.load'", name);
}

/** One call of a function, as a request: its arguments are the body, and its result the reply. */
export class PointOutgoing implements Outgoing {
  readonly method: string = POINT_METHOD;
  readonly url: string;
  readonly path: string;
  readonly labels: Labels | undefined;
  private readonly args: readonly unknown[];
  private knownSignal: AbortSignal | null | undefined;
  private readonly run: () => unknown;
  /** Each real result, with its JSON once an effect has asked for that. */
  private readonly results: { body: ReadableStream; value: unknown; json?: string }[] = [];

  constructor(
    name: string,
    labels: Labels | undefined,
    args: readonly unknown[],
    run: () => unknown,
  ) {
    this.url = `mishap:${name}`;
    this.path = name;
    this.labels = labels;
    this.args = args;
    this.run = run;
  }

  /** A signal among the arguments ends an injected wait. One that has aborted is the function's affair. */
  get signal(): AbortSignal | undefined {
    if (this.knownSignal === undefined) {
      const candidates = this.args.flatMap((arg) => [
        arg,
        Object.getOwnPropertyDescriptor(Object(arg), 'signal')?.value,
      ]);
      const isLive = (value: AbortSignal) =>
        Object.prototype.toString.call(value) === '[object AbortSignal]' && !value.aborted;
      this.knownSignal = candidates.find(isLive) ?? null;
    }
    return this.knownSignal ?? undefined;
  }

  headers(): undefined {
    return undefined;
  }

  body(): string {
    return toJson(this.args);
  }

  async send(): Promise<Response> {
    const value = await this.run();
    const pull = (controller: ReadableStreamDefaultController) => {
      result.json = toJson(value);
      controller.enqueue(new TextEncoder().encode(result.json));
      controller.close();
    };
    const result: PointOutgoing['results'][number] = {
      value,
      body: new ReadableStream({ pull }, { highWaterMark: 0 }),
    };
    this.results.push(result);
    return new Response(result.body, { headers: { 'content-type': 'application/json' } });
  }

  clientError(error: unknown): unknown {
    const kind = untranslatedKind(error);
    return kind ? markFault(pointError(kind, this.path), kind) : error;
  }

  /** What the caller gets for a reply. A result that effects did not change keeps its identity. */
  async resultOf(reply: Response): Promise<unknown> {
    const untouched = this.results.find(({ body }) => body === reply.body);
    if (untouched && reply.ok) return untouched.value;
    const text = await reply.text();
    const { status, headers } = reply;
    const isJson = /json/.test(headers.get('content-type') ?? '');
    if (!reply.ok) {
      const message = `${this.path} failed with ${status} ${reasonPhrase(status)}`.trim();
      throw Object.assign(new Error(message), { status, headers, body: parseIfPossible(text) });
    }
    const unchanged = this.results.find(({ json }) => json === text);
    if (unchanged) return unchanged.value;
    return text === '' ? undefined : isJson ? parseIfPossible(text) : text;
  }
}

/** `BigInt`s, which database drivers return, become text. What JSON cannot hold is an empty body. */
function toJson(value: unknown): string {
  try {
    return (
      JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member)) ??
      ''
    );
  } catch {
    return '';
  }
}

/** `json(200, 'text')` sends its string as it is. */
function parseIfPossible(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
