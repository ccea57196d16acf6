import type { Scenario } from '@mishap/core';
import type { Follower } from './follower.ts';
import { followerOf } from './load-scenario.ts';
import { parseRule, parseScenario } from './parse.ts';
import { rewrite, versioned } from './rewrite.ts';
import type { DocumentData, RuleData } from './schema/dialect.ts';
import { type Instance, isRemote } from './sources/source.ts';
import { decode } from './text/decode.ts';
import { looksLikeJson } from './text/syntax.ts';
import { toYaml } from './write.ts';

/** Why an edit was not made: its base is `stale`, or the source is `read-only` or `unreachable`. */
export interface EditError extends Error {
  reason: 'stale' | 'read-only' | 'unreachable';
}

const editError = (reason: EditError['reason'], message: string): EditError =>
  Object.assign(new Error(message), { name: 'EditError', reason });

export function editorOf(chaos: Scenario): Editor | undefined {
  const follower = followerOf(chaos);
  return follower && new Editor(follower);
}

/** Reads and changes the document behind a loaded scenario. */
export class Editor {
  private readonly follower: Follower;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(follower: Follower) {
    this.follower = follower;
  }

  get data(): DocumentData {
    return this.follower.live.data;
  }

  get revision(): string {
    return this.follower.live.revision;
  }

  /** Edits go to the `fleet`, to the `file`, to this process's `memory`, or `nowhere`. */
  get target(): 'fleet' | 'file' | 'memory' | 'nowhere' {
    const { source, settings } = this.follower;
    if (source.fleet && settings.watch) return 'fleet';
    if (!settings.observer) return 'memory';
    return source.kind === 'file' ? 'file' : 'nowhere';
  }

  get status(): { name: string; problem: string | undefined; brakes: string[] } {
    const { source, unreachable, rejected, live } = this.follower;
    const brakes = [...live.brakes];
    if (isRemote(source) && !this.follower.snapshot) brakes.push('lease');
    return { name: source.name, problem: unreachable ?? rejected, brakes };
  }

  /** With its comments, if it was written in YAML. */
  yaml(): string {
    const { parsed } = this.follower.live;
    return parsed ? versioned(parsed) : toYaml(this.data);
  }

  parseRule(text: string | Uint8Array): RuleData {
    return parseRule(text, 'rule', this.follower.dialect);
  }

  /** Replaces the document with a text, or with what `change` makes of it, if `base` is still its revision. */
  edit(
    change: string | Uint8Array | ((data: DocumentData) => DocumentData),
    base?: string,
  ): Promise<void> {
    const done = this.queue.then(() => this.commit(change, base));
    this.queue = done.catch(() => undefined);
    return done;
  }

  async setEnabled(enabled: boolean): Promise<void> {
    const { follower, target } = this;
    if (target === 'memory') return follower.live.brake('switch', !enabled);
    if (target !== 'fleet') return this.switchFile(enabled);
    // Off takes hold here at once, and is sent again until it gets through.
    follower.killPending ||= !enabled;
    if (!enabled) follower.live.brake('fleet', true);
    await this.reach(
      follower.source.fleet?.setEnabled(enabled),
      enabled ? '' : ' This process has stopped, and will tell the fleet when it can.',
    );
    follower.killPending = false;
    if (enabled) follower.live.brake('switch', false);
    await follower.refresh();
  }

  async reset(): Promise<void> {
    const { follower } = this;
    if (this.target !== 'fleet') return follower.live.chaos.reset();
    await this.reach(follower.source.fleet?.reset());
    await follower.refresh();
  }

  /** The fleet's members. `undefined` if there is no fleet, or it cannot be reached. */
  async instances(): Promise<Instance[] | undefined> {
    const { source, unreachable } = this.follower;
    return this.target === 'fleet' && !unreachable
      ? source.fleet?.instances().catch(() => undefined)
      : undefined;
  }

  private async switchFile(enabled: boolean): Promise<void> {
    const { follower } = this;
    await follower.refresh();
    if (enabled || !follower.rejected) return this.edit((data) => ({ ...data, enabled }));
    // Apps are still on the last good rules, and only a document that loads can stop them.
    const { text } = rewrite(
      follower.live.parsed,
      { ...this.data, enabled: false },
      follower.dialect,
    );
    const broken = decode(follower.snapshot?.content ?? '', follower.source.name);
    const kept = `The kill switch set this broken edit aside:\n${broken.trimEnd()}`.replace(
      /^/gm,
      looksLikeJson(text) ? '// ' : '# ',
    );
    return this.edit(`${text.trimEnd()}\n\n${kept}\n`);
  }

  private async commit(
    change: Parameters<Editor['edit']>[0],
    base: string | undefined,
  ): Promise<void> {
    const { follower, target } = this;
    const { live, source, dialect } = follower;
    if (target === 'nowhere')
      throw editError(
        'read-only',
        `${source.name} can only be read from here. Edit it where it is served from`,
      );
    if (target !== 'memory') await follower.refresh();
    const stale = () =>
      editError(
        'stale',
        'The scenario has changed since you read it. Read it again, and repeat your edit',
      );
    if (base !== undefined && base !== live.revision) throw stale();
    if (target !== 'memory' && typeof change === 'function' && follower.rejected) {
      throw editError(
        'read-only',
        `${source.name} holds a broken document, which this edit would overwrite. Mend or replace that first`,
      );
    }

    let parsed =
      typeof change === 'function'
        ? rewrite(live.parsed, change(live.data), dialect)
        : parseScenario(change, 'scenario', dialect);
    // For a file the kill switch is a part of the document, and a new one does not undo it in passing.
    if (target === 'file' && live.data.enabled === false && parsed.data.enabled === undefined) {
      parsed = rewrite(parsed, { ...parsed.data, enabled: false }, dialect);
    }
    if (target === 'memory') return live.apply(parsed);
    if (
      !(await this.reach(source.write?.(parsed.text, follower.snapshot ?? { content: undefined })))
    )
      throw stale();
    await follower.refresh();
  }

  private async reach<T>(work: Promise<T> | undefined, more = ''): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      throw editError(
        'unreachable',
        `Cannot write to ${this.follower.source.name}: ${(error as Error).message}.${more}`,
      );
    }
  }
}
