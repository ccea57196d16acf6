import type { Scenario } from '@mishap/core';
import { parseDocument } from 'yaml';
import type { Follower } from '../sources/follower.ts';
import { type Instance, isRemote } from '../sources/source.ts';
import { editError, written } from './edit-error.ts';
import { followerOf } from './follower-of.ts';
import { type Parsed, parseRule, parseScenario } from './parse.ts';
import { reparse, rewrite, versioned } from './rewrite.ts';
import type { DocumentData, RuleData } from './rules/data.ts';
import { TYPED_COMMENTS } from './text/changes.ts';
import { decode } from './text/decode.ts';
import { commentsIn } from './text/edit-yaml.ts';
import { toYaml } from './write.ts';

/** `restore` is an earlier text to go back to, but for its `enabled` and `expires`. */
type Change = string | Uint8Array | { restore: string } | ((data: DocumentData) => DocumentData);

/** How often a write that another process got in ahead of is worked out again. */
const ATTEMPTS = 100;

const stale = () =>
  editError(
    'stale',
    'The scenario has changed since you read it. Read it again, and repeat your edit',
  );

export function editorOf(chaos: Scenario): Editor | undefined {
  const follower = followerOf(chaos);
  return follower && new Editor(follower);
}

/** Reads and changes the document behind a loaded scenario. */
export class Editor {
  readonly follower: Follower;
  /** The `expires` that was set as a time limit, which a new document with none does not lift. */
  keptExpiry: string | undefined;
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
    if (source.kind === 'file' && settings.editsFile) return 'file';
    return settings.observer ? 'nowhere' : 'memory';
  }

  get status(): { name: string; problem: string | undefined; brakes: string[]; expires: number } {
    const { source, unreachable, rejected, live } = this.follower;
    const brakes = [...live.brakes];
    if (isRemote(source) && !this.follower.snapshot) brakes.push('lease');
    return { name: source.name, problem: unreachable ?? rejected, brakes, expires: live.expires };
  }

  /** With its comments, if it was written in YAML. */
  yaml(): string {
    const { parsed } = this.follower.live;
    return parsed ? versioned(parsed) : toYaml(this.data);
  }

  /** As it was written. */
  get text(): string | undefined {
    return this.follower.live.parsed?.text;
  }

  /** An edit that puts it into the document brings its comments along. */
  parseRule(input: string | Uint8Array): RuleData {
    const text = decode(input, 'rule');
    const rule = parseRule(text, 'rule', this.follower.dialect);
    const comments = commentsIn(parseDocument(text));
    if (comments.length > 0) TYPED_COMMENTS.set(rule, comments);
    return rule;
  }

  /** Throws unless the document's revision is among `bases`, or none is given. */
  checkBase(bases: string | readonly string[] | undefined): void {
    if (bases !== undefined && ![bases].flat().includes(this.revision)) throw stale();
  }

  /** Replaces the document with a text, or with what `change` makes of it, if its revision is among `bases`. */
  async edit(change: Change, bases?: string | readonly string[]): Promise<void> {
    const next = () => {
      this.checkBase(bases);
      return this.changed(change);
    };
    return this.target === 'memory'
      ? this.follower.live.apply(next())
      : this.store(() => next().text);
  }

  /** Writes to the source what `make` gives, which sees the source's document as it is at that moment. */
  store(make: () => string): Promise<void> {
    const done = this.queue.then(async () => {
      const { follower } = this;
      const { source } = follower;
      if (this.target === 'nowhere')
        throw editError(
          'read-only',
          `${source.name} can only be read from here. Edit it where it is served from`,
        );
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        await follower.refresh();
        const over = follower.snapshot ?? { content: undefined };
        if (await written(source, source.write?.(make(), over))) return follower.refresh();
      }
      throw stale();
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  refuseBroken(): void {
    const { rejected, source } = this.follower;
    if (!rejected || this.target === 'memory') return;
    throw editError(
      'read-only',
      `${source.name} holds a broken document, which this edit would overwrite. Mend or replace that first`,
    );
  }

  async reset(): Promise<void> {
    const { follower } = this;
    if (this.target !== 'fleet') return follower.live.chaos.reset();
    await written(follower.source, follower.source.fleet?.reset());
    await follower.refresh();
  }

  /** The fleet's members. `undefined` if there is no fleet, or it cannot be reached. */
  async instances(): Promise<Instance[] | undefined> {
    const { source, unreachable } = this.follower;
    return this.target === 'fleet' && !unreachable
      ? source.fleet?.instances().catch(() => undefined)
      : undefined;
  }

  private restored(text: string): Parsed {
    const { live, dialect } = this.follower;
    this.refuseBroken();
    const earlier = reparse(live.parsed, text, 'scenario', dialect);
    const { enabled, expires } = live.data;
    return earlier.data.enabled === enabled && earlier.data.expires === expires
      ? earlier
      : rewrite(earlier, { ...earlier.data, enabled, expires }, dialect);
  }

  private changed(change: Change): Parsed {
    const { live, dialect } = this.follower;
    if (typeof change === 'object' && 'restore' in change) return this.restored(change.restore);
    if (typeof change === 'function') this.refuseBroken();
    const parsed =
      typeof change === 'function'
        ? rewrite(live.parsed, change(live.data), dialect)
        : parseScenario(change, 'scenario', dialect);
    // For a file the kill switch is a part of the document, and a new one does not undo it in passing.
    const undoes =
      this.target === 'file' && live.brakes.has('document') && parsed.data.enabled !== false;
    const { expires } = live.data;
    const lifts =
      typeof change !== 'function' &&
      expires &&
      expires === this.keptExpiry &&
      !parsed.data.expires;
    if (!undoes && !lifts) return parsed;
    const kept = { ...(undoes && { enabled: false }), ...(lifts && { expires }) };
    return rewrite(parsed, { ...parsed.data, ...kept }, dialect);
  }
}
