import type { JournalEntry } from '@mishap/core';
import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Facts } from './facts.tsx';
import { clock, count, hasFailed, milliseconds, nameOf, outcomeOf } from './labels.ts';

type Entry = JournalEntry & { key?: string };

const SHOWN = 100;

const keyOf = ({ key, id }: Entry) => key ?? `${id}`;

/** With its port, unless that goes without saying. */
export function callName(entry: Entry): string {
  const { protocol, host, port, operation } = entry;
  const hasPort = !protocol && port && port !== 80 && port !== 443;
  return (
    nameOf({ ...entry, host: hasPort ? `${host}:${port}` : host }) +
    (operation ? ` (${operation})` : '')
  );
}

const faultOf = ({ injected, notes }: Entry) => (injected ? notes.join(', ') || 'custom' : '');

const endOf = (entry: Entry, isLive: boolean | undefined) => {
  const outcome = outcomeOf(entry);
  if (outcome === 'response' && entry.notes.includes('hang')) return 'none until the fault ended';
  return outcome !== 'pending' ? outcome : isLive ? 'no answer yet' : 'never answered';
};

/** `isLive` if new entries come, at the top. */
export function Calls({ entries, isLive }: { entries: Entry[]; isLive?: boolean }): JSX.Element {
  const [filter, setFilter] = useState('');
  const [onlyFaults, setOnlyFaults] = useState(false);
  const [frozen, freeze] = useState<Entry[]>();
  const [opened, setOpened] = useState<string>();
  const [limit, setLimit] = useState(SHOWN);

  const all = frozen ?? entries;
  const words = filter.toLowerCase().split(/\s+/);
  const found = all.filter((entry) => {
    if (onlyFaults && !entry.injected) return false;
    const text =
      filter &&
      [callName(entry), entry.rule, faultOf(entry), endOf(entry, isLive), `#${entry.id}`].join(' ');
    return words.every((word) => text.toLowerCase().includes(word));
  });

  function toggle(key: string): void {
    setOpened(key === opened ? undefined : key);
    // Or it would soon be pushed out of sight.
    if (isLive && key !== opened) freeze(all);
  }

  if (all.length === 0)
    return <p class="empty">{isLive ? 'No call yet.' : 'No call matched a rule.'}</p>;
  return (
    <>
      <div class="row tools">
        <input
          type="search"
          aria-label="Filter calls"
          placeholder="Filter calls"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <label class="nowrap">
          <input type="checkbox" checked={onlyFaults} onChange={() => setOnlyFaults(!onlyFaults)} />{' '}
          Only faults
        </label>
        {isLive && (
          <button
            type="button"
            class={frozen ? 'primary' : ''}
            onClick={() => freeze(frozen ? undefined : entries)}
          >
            {frozen ? 'Paused: go live' : 'Pause'}
          </button>
        )}
      </div>
      <div class="scroll">
        <table class="calls">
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
            {found.slice(0, limit).map((entry) => (
              <Fragment key={keyOf(entry)}>
                <Row
                  entry={entry}
                  end={endOf(entry, isLive)}
                  isOpen={keyOf(entry) === opened}
                  toggle={() => toggle(keyOf(entry))}
                />
                {keyOf(entry) === opened && <Details entry={entry} end={endOf(entry, isLive)} />}
              </Fragment>
            ))}
          </tbody>
        </table>
        {found.length === 0 && (
          <p class="empty">None of {count(all.length, 'call')} fits the filter.</p>
        )}
        {found.length > limit && (
          <button type="button" class="link" onClick={() => setLimit(limit + 5 * SHOWN)}>
            Show more of {count(found.length, 'call')}
          </button>
        )}
      </div>
    </>
  );
}

function Row({
  entry,
  end,
  isOpen,
  toggle,
}: {
  entry: Entry;
  end: string;
  isOpen: boolean;
  toggle(): void;
}): JSX.Element {
  return (
    <tr>
      <td class="muted nowrap wide-only">{clock(entry.time)}</td>
      <td class="name">
        <button type="button" class="opener" aria-expanded={isOpen} onClick={toggle}>
          <code>{callName(entry)}</code>
        </button>
      </td>
      <td class="wide-only">{entry.rule}</td>
      <td class={entry.injected ? 'fault' : 'muted'}>{faultOf(entry) || 'no fault'}</td>
      <td class={hasFailed(entry) ? 'failed' : ''}>{end}</td>
      <td class="number muted nowrap">
        {entry.duration === undefined ? '' : milliseconds(entry.duration)}
      </td>
    </tr>
  );
}

function Details({ entry, end }: { entry: Entry; end: string }): JSX.Element {
  const { forwarded, serverStatus } = entry;
  const facts = {
    Began: `${new Date(entry.time).toLocaleString()}${entry.rule ? `, as call #${entry.id}` : ''}`,
    Protocol: entry.protocol ?? 'http',
    Host: entry.host,
    Port: entry.port,
    Rule: entry.rule || 'None matched',
    Fault: faultOf(entry),
    Server: !forwarded
      ? 'Did not get the call'
      : serverStatus
        ? `Answered ${serverStatus}`
        : 'Was sent the call',
    'Caller got': end,
    'Retry-After': entry.retryAfter,
    Idempotency: entry.idempotencyKey && 'It had a key',
  };
  return (
    <tr class="details">
      <td colSpan={6}>
        <Facts facts={facts} />
      </td>
    </tr>
  );
}
