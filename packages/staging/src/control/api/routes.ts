import type { Rule, Scenario } from '@mishap/core';
import { httpError } from '@mishap/node/internal';
import { type Editor, editorOf } from '../../documents/editor.ts';
import type { RuleData } from '../../documents/rules/data.ts';
import { toYaml } from '../../documents/write.ts';
import type { State } from '../shapes.ts';
import { sharedSeed } from '../shared-seed.ts';
import { connectionRoutes } from './connections.ts';
import { forLater } from './download.ts';
import { streamEvents } from './events.ts';
import { journalCsv, journalJson, metrics } from './exports.ts';
import { History } from './history.ts';
import { queryChoice, queryCount, send, sendJson } from './http.ts';
import { preview } from './preview.ts';
import { readBody } from './read-body.ts';
import type { Route, RouteContext } from './route.ts';
import { describePatch, findRule, parsePatch, patchRule } from './rule-edits.ts';
import { readState } from './state.ts';
import { parseEnd, switchOf } from './switch.ts';
import { watchTraffic } from './traffic.ts';

export function createRoutes(chaos: Scenario): Record<string, Record<string, Route>> {
  const editor = editorOf(chaos);
  const killSwitch = switchOf(chaos, editor);
  const readTraffic = watchTraffic(chaos, editor);
  let knownHistory: History | undefined;

  function document(): Editor {
    if (editor) return editor;
    throw httpError(
      409,
      'These rules are written in code, so they can only be switched. Use loadScenario to edit or export them',
    );
  }

  function history(): History {
    knownHistory ??= new History(document());
    return knownHistory;
  }

  /** `what` is the edit in a few words, in which `%` is the name of the rule in the path. */
  async function edit(context: RouteContext, what: string, change: Parameters<History['edit']>[1]) {
    const { rule, query } = context;
    const name = () =>
      typeof rule === 'number' ? `${query.get('name') ?? chaos.stats()[rule]?.name}` : rule;
    const describe = () => (rule === '' ? what : what.replace('%', name));
    return { edit: await history().edit(describe, change, basesOf(context)) };
  }

  /** The rule is looked up inside the edit, once the document is known to be current. */
  const spliceRule = (context: RouteContext, ...replacement: RuleData[]) =>
    edit(context, replacement.length > 0 ? 'editing %' : 'deleting %', (data) => ({
      ...data,
      rules: data.rules.toSpliced(findRule(chaos, context), 1, ...replacement),
    }));

  const readRule = async ({ req }: RouteContext) => document().parseRule(await readBody(req));

  /** A source that has lost its whole document, or else the rules that were added here and are gone. */
  const lost = () => editor?.follower.lost?.data.rules ?? knownHistory?.lost ?? [];

  const thenState =
    (route: Route): Route =>
    async (context) => {
      const { edit } = Object(await route(context));
      const state = await readState(chaos, editor, killSwitch, context.query);
      const { what: undo, id: undoId } = { ...knownHistory?.latest };
      const loss = lossOf(lost(), Boolean(editor?.follower.lost));
      sendJson(context.res, 200, { ...state, edit, undo, undoId, loss });
    };

  return {
    '/api/state': { GET: thenState(() => undefined) },
    '/api/enable': {
      POST: thenState(async ({ req }) => killSwitch.resume(parseEnd(await readBody(req)))),
    },
    '/api/limit': {
      POST: thenState(async ({ req }) => {
        const end = parseEnd(await readBody(req));
        if (end === undefined)
          throw httpError(400, 'Send JSON like {"for": "10m"}, or {"for": null} for no limit');
        await killSwitch.limit(end);
      }),
    },
    '/api/disable': { POST: thenState(() => killSwitch.stop()) },
    '/api/reset': { POST: thenState(() => (editor ?? chaos).reset()) },
    '/api/scenario': {
      GET(context) {
        const headers = { etag: `"${document().revision}"` };
        if (formatOf(context, 'yaml') === 'json')
          sendJson(context.res, 200, document().data, headers);
        else send(context.res, 200, 'application/yaml', document().yaml(), headers);
      },
      PUT: thenState(async (context) =>
        edit(context, 'replacing the scenario', await readBody(context.req)),
      ),
    },
    '/api/rules': {
      POST: thenState(async (context) => {
        const rule = await readRule(context);
        const position = queryCount(context.query, 'position') ?? Infinity;
        return edit(context, `adding ${rule.name ?? 'a rule'}`, (data) => ({
          ...data,
          rules: data.rules.toSpliced(position, 0, rule),
        }));
      }),
    },
    '/api/undo': {
      POST: thenState((context) =>
        history().undo(context.query.get('edit') ?? undefined, basesOf(context)),
      ),
    },
    '/api/lost': {
      POST: thenState(async (context) => {
        const whole = document().follower.lost;
        if (lost().length === 0) throw httpError(409, 'Nothing is lost');
        if (whole) return edit(context, 'putting the scenario back', Buffer.from(whole.text));
        return { edit: await history().putBack(basesOf(context)) };
      }),
      DELETE: thenState(() => {
        document().follower.lost = undefined;
        history().forgetLost();
      }),
    },
    '/api/download': {
      async GET({ res }) {
        const seed = sharedSeed(await document().instances()) ?? chaos.seed;
        send(res, 200, 'application/yaml', forLater(document(), seed));
      },
    },
    '/api/preview': {
      async POST(context) {
        const rule = await readRule(context);
        const position = queryCount(context.query, 'position') ?? Infinity;
        const { calls } = await readTraffic();
        sendJson(
          context.res,
          200,
          await preview({ chaos, editor: document() }, rule, position, calls),
        );
      },
    },
    '/api/traffic': { GET: async ({ res }) => sendJson(res, 200, await readTraffic()) },
    '/api/rules/:rule': {
      GET(context) {
        document().checkBase(basesOf(context));
        const { data, revision } = document();
        send(context.res, 200, 'application/yaml', toYaml(data.rules[findRule(chaos, context)]), {
          etag: `"${revision}"`,
        });
      },
      PUT: thenState(async (context) => spliceRule(context, await readRule(context))),
      DELETE: thenState((context) => spliceRule(context)),
      PATCH: thenState(async (context) => {
        const patch = parsePatch(await readBody(context.req));
        if (editor || Object.keys(patch).some((key) => key !== 'enabled')) {
          return edit(context, describePatch(patch), (data) =>
            patchRule(data, findRule(chaos, context), patch),
          );
        }
        (chaos.rules[findRule(chaos, context)] as Rule).enabled = patch.enabled;
      }),
    },
    ...connectionRoutes(chaos),
    '/api/events': { GET: ({ res }) => streamEvents(chaos, res) },
    '/api/journal': {
      async GET(context) {
        // A process that only watches a fleet has no calls of its own.
        const fleet = chaos.journal().length === 0 ? await editor?.instances() : undefined;
        const entries = fleet
          ? fleet.flatMap(({ recent }) => recent).sort((a, b) => a.time - b.time)
          : chaos.journal();
        if (formatOf(context, 'csv') === 'json')
          sendJson(context.res, 200, journalJson(sharedSeed(fleet) ?? chaos.seed, entries));
        else send(context.res, 200, 'text/csv', journalCsv(entries));
      },
    },
    '/metrics': { GET: ({ res }) => send(res, 200, 'text/plain; version=0.0.4', metrics(chaos)) },
  };
}

/** The versions in `If-Match`. Nothing if any will do. */
function basesOf({ req }: RouteContext): string[] | undefined {
  const tags = req.headers['if-match']?.split(',');
  const bases = tags?.map((tag) => tag.trim().replace(/^(W\/)?"|"$/g, ''));
  return bases?.includes('*') ? undefined : bases;
}

function lossOf(rules: RuleData[], isWhole: boolean): State['loss'] {
  const names = rules.slice(0, 5).flatMap(({ name }) => name ?? []);
  return rules.length > 0 ? { rules: rules.length, names, isWhole } : undefined;
}

/** JSON, unless `?format=` or `Accept` asks for the other. */
function formatOf({ req, query }: RouteContext, other: string): string {
  const asked = req.headers.accept?.includes(other) ? other : 'json';
  return queryChoice(query, 'format', ['json', other], asked);
}
