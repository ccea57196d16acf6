import type { JSX } from 'preact';

/** Leaves out those that are empty. */
export function Facts({
  facts,
}: {
  facts: Record<string, JSX.Element | string | number | false | undefined>;
}): JSX.Element {
  return (
    <dl>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
