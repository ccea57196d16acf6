import type { JSX } from 'preact';
import type { Preview } from '../../src/control/shapes.ts';
import { callName } from '../calls.tsx';
import { clock, count } from '../labels.ts';

interface Props {
  preview: Preview;
  /** Nothing for a rule that has its place already. */
  moveTo: ((position: number) => void) | undefined;
}

/** Which recent calls a rule would match, and whether an earlier rule would get them first. */
export function Matches({ preview, moveTo }: Props): JSX.Element {
  const { matches, recent, calls, isPartial, hiddenBy } = preview;
  return (
    <>
      <div class="matches">
        <p>
          {recent === 0
            ? 'There is no recent call to try it on.'
            : `It would match ${matches || 'none'} of ${count(recent, 'recent call')}.`}
          {isPartial && (
            <span class="muted">
              {' '}
              Headers, queries, labels, whole keys, SQL literals and a fleet's long ids are not
              recorded, so that may be wrong.
            </span>
          )}
        </p>
        {calls.map((call) => (
          <code key={call.key} class="muted">{`${clock(call.time)}  ${callName(call)}`}</code>
        ))}
      </div>
      <div aria-live="polite">
        {hiddenBy && (
          <p class="notice">
            The earlier rule “{hiddenBy.name}” takes{' '}
            {hiddenBy.isWhole
              ? 'all its calls first, so this one would never run.'
              : 'some of these calls first.'}{' '}
            {moveTo ? (
              <button type="button" onClick={() => moveTo(hiddenBy.position)}>
                Put this one above it
              </button>
            ) : (
              'Move this one up.'
            )}
          </p>
        )}
      </div>
    </>
  );
}
