import { nameOf, shareableEntry, undoFor } from '@mishap/adapter';
import type { JournalEntry, Scenario, Undo } from '@mishap/core';
import { checkAdapter, internalsOf } from '@mishap/core/internal';
import { context, trace } from '@opentelemetry/api';

const MARKERS = Symbol.for('mishap.spanMarkers');

/** Gives what marks the span that is active now, as the call's faults strike. */
function follow(entry: Readonly<JournalEntry>, seed: number): (() => void) | undefined {
  const span = trace.getSpan(context.active());
  if (!span?.isRecording()) return undefined;
  let marked = 0;
  return () => {
    if (!entry.injected || !span.isRecording()) return;
    // Spans leave the process.
    const shared = shareableEntry(entry);
    // An effect of the user's may leave no note.
    const faults = shared.notes.length > 0 ? shared.notes : ['custom'];
    const attributes = { 'mishap.injected': true, 'mishap.rule': shared.rule, 'mishap.seed': seed };
    span.setAttributes({ ...attributes, 'mishap.fault': faults.join(', ') });
    for (const fault of faults.slice(marked))
      span.addEvent('mishap.fault', {
        ...attributes,
        'mishap.fault': fault,
        'mishap.call': nameOf(shared),
      });
    marked = faults.length;
  };
}

/**
 * Marks each fault on the span that was active when its call began, until the undo is called: with the
 * attributes `mishap.injected`, `mishap.rule`, `mishap.fault` and `mishap.seed`, and the event `mishap.fault`.
 *
 * @example
 * markSpans(chaos);
 */
export function markSpans(chaos: Scenario): Undo {
  checkAdapter('markSpans', chaos, {});
  const internals = internalsOf(chaos);
  // However often it is called, a fault is marked once.
  const markers: object[] = Reflect.get(internals, MARKERS) ?? [];
  const tap = (entry: Readonly<JournalEntry>) =>
    markers[0] === tap ? follow(entry, chaos.seed) : undefined;
  Reflect.set(internals, MARKERS, markers);
  markers.push(tap);
  internals.taps.add(tap);
  return undoFor(chaos, () => {
    if (internals.taps.delete(tap)) markers.splice(markers.indexOf(tap), 1);
  });
}
