import { setTimeout } from 'node:timers/promises';
import { ignore } from '@mishap/core/internal';
import { editError, written } from './edit-error.ts';
import type { Editor } from './editor.ts';
import type { Follower } from './follower.ts';
import { rewrite, switched } from './rewrite.ts';
import type { Instance, Processes } from './sources/source.ts';
import { decode } from './text/decode.ts';
import { looksLikeJson } from './text/syntax.ts';

/** How far a stop has got. */
export interface Confirmation {
  /** Whether the source holds it, so that every process will hear of it. */
  stored: boolean;
  /** How many processes have said that they stopped, of how many. Unknown for a bare file. */
  confirmed?: number;
  processes?: number;
}

/** How long a stop waits for its confirmations before it answers with those that it has. */
const PATIENCE = 1000;

/** Stops and resumes a loaded scenario, wherever its edits go. */
export class KillSwitch {
  private readonly follower: Follower;
  private readonly editor: Editor;
  private stopsAsked = 0;

  constructor(editor: Editor) {
    this.follower = editor.follower;
    this.editor = editor;
  }

  get thrown(): boolean {
    const { brakes } = this.follower.live;
    const file = this.editor.target === 'file';
    return file ? brakes.has('document') : brakes.has('switch') || brakes.has('fleet');
  }

  async stop(): Promise<void> {
    const { follower, editor } = this;
    this.stopsAsked++;
    if (editor.target === 'memory') follower.live.brake('switch', true);
    else if (editor.target === 'fleet') await this.stopFleet();
    else await this.switchFile(false);

    for (const end = Date.now() + PATIENCE; Date.now() < end; await setTimeout(20)) {
      const { confirmed, processes } = this.confirmation(await editor.instances());
      if (confirmed === processes) return;
    }
  }

  /** `until` is when the faults are to end by themselves: `null` for never, nothing for as it is. */
  async resume(until?: number | null): Promise<void> {
    const { follower, editor } = this;
    const { live, source, stops } = follower;
    const asked = this.stopsAsked;
    // It ends only the stops that it knows of now, so that one which comes meanwhile holds.
    if (editor.target === 'fleet' && stops.ids.length === 0) await follower.refresh();
    const known = stops.ids;
    if (until !== undefined) await this.limit(until);
    if (this.stopsAsked !== asked) return;
    if (editor.target === 'fleet') await written(source, source.fleet?.resume(known));
    else if (editor.target !== 'memory') await this.switchFile(true);
    if (this.stopsAsked === asked) live.brake('switch', false);
    if (editor.target === 'fleet') await follower.refresh();
  }

  confirmation(instances: Instance[] | undefined): Confirmation {
    const { live, stops, unreachable } = this.follower;
    const { target } = this.editor;
    if (target === 'file') return { stored: !unreachable };
    if (target !== 'fleet') return { stored: true, ...counted([live.processes?.() ?? ONE]) };
    const stored = stops.isStored && !unreachable;
    if (!instances) return { stored };
    const each = instances.map(({ enabled, stops: held, processes = ONE }) => {
      // The first release names no stops.
      const heard = !enabled && (held?.some((id) => stops.ids.includes(id)) ?? true);
      return heard ? processes : { ...processes, stopped: 0 };
    });
    return { stored, ...counted(each) };
  }

  private async stopFleet(): Promise<void> {
    const { follower } = this;
    const { source } = follower;
    // It takes hold here at once, and each poll sends it again until it is stored.
    const id = follower.hold();
    try {
      await written(source, source.fleet?.stop(id));
    } catch (error) {
      // A Redis that refuses writes still passes messages on.
      source.fleet?.shout(id).catch(ignore);
      throw editError(
        'unreachable',
        `The stop is unconfirmed: other processes may still be injecting. ${(error as Error).message} This process keeps trying.`,
      );
    }
    await follower.refresh();
  }

  /** Sets when the faults end by themselves, and resumes no stop. */
  async limit(until: number | null): Promise<void> {
    const { editor, follower } = this;
    const { live, source } = follower;
    const local = editor.target === 'memory';
    const expires = until === null || local ? undefined : new Date(until).toISOString();
    // Beside the document, which a push may replace. Files and the first release have only that.
    if (editor.target === 'fleet') await written(source, source.fleet?.limit(until));
    if (editor.data.expires !== expires) await editor.edit((data) => ({ ...data, expires }));
    else if (editor.target === 'fleet') await follower.refresh();
    editor.keptExpiry = expires;
    live.limit(local ? (until ?? undefined) : undefined);
  }

  private switchFile(enabled: boolean): Promise<void> {
    const { follower } = this;
    const { live, dialect, source } = follower;
    return this.editor.store(() => {
      if (enabled) this.editor.refuseBroken();
      const next =
        (live.parsed && switched(live.parsed, enabled)) ??
        rewrite(live.parsed, { ...live.data, enabled }, dialect);
      if (!follower.rejected) return next.text;
      // Apps of the first release are on the last good rules, and only a document that loads stops them.
      const broken = decode(follower.snapshot?.content ?? '', source.name);
      const kept = `The kill switch set this broken edit aside:\n${broken.trimEnd()}`;
      return `${next.text.trimEnd()}\n\n${kept.replace(/^/gm, looksLikeJson(next.text) ? '// ' : '# ')}\n`;
    });
  }
}

const ONE: Processes = { stopped: 1, total: 1 };

function counted(all: Processes[]): Required<Omit<Confirmation, 'stored'>> {
  const sum = (key: 'stopped' | 'total') => all.reduce((total, each) => total + each[key], 0);
  return { confirmed: sum('stopped'), processes: sum('total') };
}
