import { type Outgoing, type Rule, type Scenario, scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';
import { PROTOCOLS } from '@mishap/node/protocols';
import type { Editor } from '../../documents/editor.ts';
import { hiderOfLast } from '../../documents/hidden-rules.ts';
import type { RuleData } from '../../documents/rules/data.ts';
import { toYaml } from '../../documents/write.ts';
import type { SeenCall } from '../../traffic/table.ts';
import type { Preview } from '../shapes.ts';

const SHOWN = 5;
/** So many of the calls are put to the earlier rules, of which there may be thousands. */
const COMPARED = 20;

/** What a match may ask about that a recent call does not have, or has only in part. */
const UNRECORDED = /"(header|query|label|partition)":|wss?:\/\//;
const SHORTENED = new RegExp(
  `"(${PROTOCOLS.flatMap(({ conditions = {} }) => Object.keys(conditions).filter((key) => conditions[key] === 'pattern')).join('|')})":`,
);

/** A call as far as it was recorded. Nothing is sent. */
function outgoingOf({ protocol, scheme, method, host, port, path }: SeenCall): Outgoing {
  const address = `${host}${port ? `:${port}` : ''}`;
  const own = protocol
    ? { url: `${protocol}://${address}`, protocol, host, port, recordedPath: path }
    : {
        url: host
          ? `${scheme ?? (port === 443 ? 'https' : 'http')}://${address}${path}`
          : `mishap:${path}`,
      };
  return {
    method,
    path,
    ...own,
    headers: () => undefined,
    body: () => undefined,
    send: () => Promise.reject(),
  };
}

/** What a rule would match among `recent`, at `position`. */
export async function preview(
  { chaos, editor }: { chaos: Scenario; editor: Editor },
  data: RuleData,
  position: number,
  recent: SeenCall[],
): Promise<Preview> {
  const asIfOn = { ...data, enabled: true, expires: undefined };
  const built = editor.follower.dialect.buildRule(asIfOn, []);
  const { ruleFor } = internalsOf(
    scenario([built], { [Symbol.for('mishap.productionOption')]: false }),
  );
  const matching = recent.filter((call) => ruleFor(outgoingOf(call)));

  const earlier = chaos.rules.slice(0, position);
  const whole = hiderOfLast([...editor.data.rules.slice(0, position), asIfOn], [...earlier, built]);
  let hider = whole ?? Infinity;
  const unlike = new Map(
    matching.map((call) => [`${call.method} ${call.host}:${call.port}${call.path}`, call]),
  );
  for (const call of whole === undefined ? [...unlike.values()].slice(0, COMPARED) : []) {
    const first = earlier.indexOf(internalsOf(chaos).ruleFor(outgoingOf(call)) as Rule);
    if (first >= 0) hider = Math.min(hider, first);
    // Matching has a time limit for each turn.
    await nextTurn();
  }
  const names = chaos.stats().map((rule) => rule.name);
  const name = names[hider];
  const asked = JSON.stringify(data.match);
  // A fleet's calls come without their tokens.
  const isShortened = SHORTENED.test(asked) || recent.some(({ path }) => path.includes('/:id'));
  let freeName = data.name;
  for (let n = 2; freeName && names.includes(freeName); n++) freeName = `${data.name} ${n}`;

  return {
    rule: data,
    yaml: toYaml(data),
    freeName,
    matches: matching.length,
    recent: recent.length,
    calls: matching.slice(0, SHOWN),
    isPartial: UNRECORDED.test(asked) || (matching.length === 0 && isShortened),
    hiddenBy: name === undefined ? name : { name, position: hider, isWhole: whole !== undefined },
  };
}
