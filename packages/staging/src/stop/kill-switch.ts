import { isDeepStrictEqual } from 'node:util';
import { ignore, warn } from '@mishap/core/internal';
import { editError, written } from '../documents/edit-error.ts';
import type { Editor } from '../documents/editor.ts';
import type { Parsed } from '../documents/parse.ts';
import { rewrite, switched } from '../documents/rewrite.ts';
import { decode } from '../documents/text/decode.ts';
import { stoppedAsItIs } from '../documents/text/switch-line.ts';
import type { Follower } from '../sources/follower.ts';
import type { Instance } from '../sources/source.ts';
import {
  awaitConfirmations,
  type Confirmation,
  counted,
  holding,
  ONE,
  untilRestart,
} from './confirmation.ts';

/** All of a document that a resume leaves as it is. */
const gist = ({ text, data }: Parsed) => [
  data.rules,
  text.replace(/["']?(enabled|expires)["']? *: *["']?[\w:.+-]+["']?|[\s,]/gi, ''),
];

const SWITCHES = new WeakMap<Follower, KillSwitch>();

/** The one of a scenario, so that a resume knows of every stop that came meanwhile. */
export function killSwitchOf(editor: Editor): KillSwitch {
  const known = SWITCHES.get(editor.follower) ?? new KillSwitch(editor);
  SWITCHES.set(editor.follower, known);
  return known;
}

/** Stops and resumes a loaded scenario, wherever its edits go. */
export class KillSwitch {
  private readonly follower: Follower;
  private readonly editor: Editor;
  private stopsAsked = 0;
  /** Whether the file's stop came while this process ran, so that an editor may hold a copy without it. */
  private isStopNew = false;

  constructor(editor: Editor) {
    this.follower = editor.follower;
    this.editor = editor;
    if (editor.target === 'file')
      this.follower.beforeDocument.add((before, next) => this.keepStop(before, next));
  }

  get thrown(): boolean {
    const { brakes } = this.follower.live;
    const isInFile = this.editor.target === 'file' && brakes.has('document');
    return isInFile || brakes.has('switch') || brakes.has('fleet');
  }

  async stop(): Promise<void> {
    const { follower, editor } = this;
    this.stopsAsked++;
    if (editor.target === 'memory') follower.live.brake('switch', true);
    else if (editor.target === 'fleet') await this.stopFleet();
    else if (follower.settings.observer) await this.switchFile(false);
    else await this.stopOwnFile();
    await awaitConfirmations(async () => this.confirmation(await editor.instances()));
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
    // A stop that the file did not take is not in it.
    else if (
      editor.target !== 'memory' &&
      (live.brakes.has('document') || !live.brakes.has('switch'))
    )
      await this.switchFile(true);
    if (this.stopsAsked === asked) live.brake('switch', false);
    if (editor.target === 'fleet') await follower.refresh();
  }

  confirmation(instances: Instance[] | undefined): Confirmation {
    const { live, source, settings, stops, unreachable } = this.follower;
    const { target } = this.editor;
    if (target === 'fleet')
      return {
        stored: stops.isStored && !unreachable,
        ...(instances && holding(instances, stops.ids)),
      };
    if (settings.observer) return { stored: !unreachable };
    const processes = live.processes?.() ?? ONE;
    return target === 'file' && live.brakes.has('document') && !unreachable
      ? { stored: true, ...counted([processes]) }
      : untilRestart(`it is not written into its source (${source.name})`, processes);
  }

  /** A save that lacks a new stop and changes more than that may be an older copy, and is no resume. */
  private keepStop(before: Parsed, next: Parsed): void {
    if (next.data.enabled === false) {
      this.isStopNew ||= before.data.enabled !== false;
      return;
    }
    const wasNew = this.isStopNew;
    this.isStopNew = false;
    if (!wasNew || isDeepStrictEqual(gist(before), gist(next))) return;
    warn(
      `${this.follower.source.name} was saved without its stop, so that is being put back. To resume, use the panel or "mishap resume", or change only that line`,
    );
    this.stop().catch((error) => warn(error.message));
  }

  /** This process injects too, so it stops at once, and stays stopped if the file refuses the write. */
  private async stopOwnFile(): Promise<void> {
    const { live } = this.follower;
    const asked = this.stopsAsked;
    live.brake('switch', true);
    await this.switchFile(false).catch((error) => warn(error.message));
    // From here on the file holds it, so that a resume there is heeded.
    if (this.stopsAsked === asked && live.brakes.has('document')) live.brake('switch', false);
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
    const { target } = editor;
    const local = target === 'memory';
    // A fleet has it beside the document, which a push may replace. The document's own gives way to it.
    const expires =
      until === null || local || target === 'fleet' ? undefined : new Date(until).toISOString();
    if (target === 'fleet') await written(source, source.fleet?.limit(until));
    if (editor.data.expires !== expires) await editor.edit((data) => ({ ...data, expires }));
    else if (target === 'fleet') await follower.refresh();
    editor.keptExpiry = expires;
    live.limit(local ? (until ?? undefined) : undefined);
  }

  private switchFile(enabled: boolean): Promise<void> {
    const { follower } = this;
    const { live, dialect, source } = follower;
    return this.editor.store(() => {
      if (enabled) {
        this.editor.refuseBroken();
        this.isStopNew = false;
      }
      if (follower.rejected)
        return stoppedAsItIs(decode(follower.snapshot?.content ?? '', source.name));
      const next = live.parsed && switched(live.parsed, enabled);
      return (next ?? rewrite(live.parsed, { ...live.data, enabled }, dialect)).text;
    });
  }
}
