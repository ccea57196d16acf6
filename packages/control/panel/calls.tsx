import type { JournalEntry } from '@mishap/core';
import type { JSX } from 'preact';
// By its path, since the panel is bundled where no workspace is linked.
import { nameOf, outcomeOf } from '../../adapter/src/outcome.ts';

export function Calls({ entries }: { entries: JournalEntry[] }): JSX.Element {
  if (entries.length === 0) return <p class="empty">No call has matched a rule.</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be within reach of the keyboard
    <div class="scroll" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Time</th>
            <th>Call</th>
            <th>Rule</th>
            <th>Fault</th>
            <th>Outcome</th>
            <th class="number">Took</th>
          </tr>
        </thead>
        <tbody>
          {entries.map((entry) => (
            <tr key={`${entry.id} ${entry.time} ${entry.fingerprint}`}>
              <td class="muted nowrap">
                {new Date(entry.time).toLocaleTimeString([], { hourCycle: 'h23' })}
              </td>
              <td>
                <code>{`${nameOf(entry)}${entry.operation ? ` (${entry.operation})` : ''}`}</code>
              </td>
              <td>{entry.rule}</td>
              <td class={entry.injected ? 'fault' : 'muted'}>
                {entry.injected ? entry.notes.join(', ') || 'custom' : 'none'}
              </td>
              <td>{outcomeOf(entry)}</td>
              <td class="number muted nowrap">
                {entry.duration === undefined ? '' : `${entry.duration} ms`}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
