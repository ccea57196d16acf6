import { type Editor, editorOf, type RuleData, toYaml } from '@mishap/config/internal';
import type { Rule, Scenario } from '@mishap/core';
import { sharedSeed } from '../shared-seed.ts';
import { connectionRoutes } from './connections.ts';
import { streamEvents } from './events.ts';
import { journalCsv, journalJson, metrics } from './exports.ts';
import { History } from './history.ts';
import { httpError, queryChoice, queryCount, readBody, send, sendJson } from './http.ts';
import { preview } from './preview.ts';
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
  const edit = (
    { req, rule }: RouteContext,
    what: string,
    change: Parameters<History['edit']>[1],
  ) => {
    const bases = req.headers['if-match']
      ?.split(',')
      .map((tag) => tag.trim().replace(/^(W\/)?"|"$/g, ''));
    const name = () => (typeof rule === 'number' ? `${chaos.stats()[rule]?.name}` : rule);
    const describe = () => (rule === '' ? what : what.replace('%', name));
    return history().edit(describe, change, bases?.includes('*') ? undefined : bases);
  };

  /** The rule is looked up inside the edit, once the document is known to be current. */
  const spliceRule = (context: RouteContext, ...replacement: RuleData[]) =>
    edit(context, replacement.length > 0 ? 'editing %' : 'deleting %', (data) => ({
      ...data,
      rules: data.rules.toSpliced(findRule(chaos, context.rule), 1, ...replacement),
    }));

  const readRule = async ({ req }: RouteContext) => document().parseRule(await readBody(req));

  const thenState =
    (route: Route): Route =>
    async (context) => {
      await route(context);
      const state = await readState(chaos, editor, killSwitch, context.query);
      sendJson(context.res, 200, { ...state, undo: knownHistory?.latest });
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
        await edit(context, `adding ${rule.name ?? 'a rule'}`, (data) => ({
          ...data,
          rules: data.rules.toSpliced(position, 0, rule),
        }));
      }),
    },
    '/api/undo': { POST: thenState(() => history().undo()) },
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
      GET({ res, rule }) {
        const { data, revision } = document();
        send(res, 200, 'application/yaml', toYaml(data.rules[findRule(chaos, rule)]), {
          etag: `"${revision}"`,
        });
      },
      PUT: thenState(async (context) => spliceRule(context, await readRule(context))),
      DELETE: thenState((context) => spliceRule(context)),
      PATCH: thenState(async (context) => {
        const patch = parsePatch(await readBody(context.req));
        if (editor || Object.keys(patch).some((key) => key !== 'enabled')) {
          return edit(context, describePatch(patch), (data) =>
            patchRule(data, findRule(chaos, context.rule), patch),
          );
        }
        (chaos.rules[findRule(chaos, context.rule)] as Rule).enabled = patch.enabled;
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

/** JSON, unless `?format=` or `Accept` asks for the other. */
function formatOf({ req, query }: RouteContext, other: string): string {
  const asked = req.headers.accept?.includes(other) ? other : 'json';
  return queryChoice(query, 'format', ['json', other], asked);
}
