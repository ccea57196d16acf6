import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  type DocumentData,
  type Editor,
  editorOf,
  type RuleData,
  toYaml,
} from '@mishap/config/internal';
import type { Rule, Scenario } from '@mishap/core';
import { streamEvents } from './events.ts';
import { journalCsv, journalJson, metrics } from './exports.ts';
import { httpError, readBody, send, sendJson } from './http.ts';
import { findRule, parsePatch, patchRule } from './rule-edits.ts';
import { readState } from './state.ts';
import { parseEnd, switchOf } from './switch.ts';

export interface Asked {
  req: IncomingMessage;
  res: ServerResponse;
  query: URLSearchParams;
  /** The rule in the path: its name, or its position. */
  rule: string | number;
}

type Route = (asked: Asked) => unknown;

export function createRoutes(chaos: Scenario): Record<string, Record<string, Route>> {
  const editor = editorOf(chaos);
  const killSwitch = switchOf(chaos, editor);

  function document(): Editor {
    if (editor) return editor;
    throw httpError(
      409,
      'These rules are written in code, so they can only be switched. Use loadScenario to edit or export them',
    );
  }

  const edit = ({ req }: Asked, change: Parameters<Editor['edit']>[0]) => {
    const bases = req.headers['if-match']
      ?.split(',')
      .map((tag) => tag.trim().replace(/^(W\/)?"|"$/g, ''));
    return document().edit(change, bases?.includes('*') ? undefined : bases);
  };

  /** The rule is looked up inside the edit, once the document is known to be current. */
  const spliceRule = (asked: Asked, ...replacement: RuleData[]) =>
    edit(asked, (data) => ({
      ...data,
      rules: data.rules.toSpliced(findRule(chaos, asked.rule), 1, ...replacement),
    }));

  const readRule = async ({ req }: Asked) => document().parseRule(await readBody(req));

  const thenState =
    (route: Route): Route =>
    async (asked) => {
      await route(asked);
      sendJson(asked.res, 200, await readState(chaos, editor, killSwitch));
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
      GET(asked) {
        const headers = { etag: `"${document().revision}"` };
        if (formatOf(asked, 'yaml') === 'json') sendJson(asked.res, 200, document().data, headers);
        else send(asked.res, 200, 'application/yaml', document().yaml(), headers);
      },
      PUT: thenState(async (asked) => edit(asked, await readBody(asked.req))),
    },
    '/api/rules': {
      POST: thenState(async (asked) => {
        const rule = await readRule(asked);
        await edit(asked, (data): DocumentData => ({ ...data, rules: [...data.rules, rule] }));
      }),
    },
    '/api/rules/:rule': {
      GET({ res, rule }) {
        const { data, revision } = document();
        send(res, 200, 'application/yaml', toYaml(data.rules[findRule(chaos, rule)]), {
          etag: `"${revision}"`,
        });
      },
      PUT: thenState(async (asked) => spliceRule(asked, await readRule(asked))),
      DELETE: thenState((asked) => spliceRule(asked)),
      PATCH: thenState(async (asked) => {
        const patch = parsePatch(await readBody(asked.req));
        if (editor || Object.keys(patch).some((key) => key !== 'enabled')) {
          return edit(asked, (data) => patchRule(data, findRule(chaos, asked.rule), patch));
        }
        (chaos.rules[findRule(chaos, asked.rule)] as Rule).enabled = patch.enabled;
      }),
    },
    '/api/events': { GET: ({ res }) => streamEvents(chaos, res) },
    '/api/journal': {
      async GET(asked) {
        // A process that only watches a fleet has no calls of its own.
        const fleet = chaos.journal().length === 0 && (await editor?.instances());
        const entries = fleet
          ? fleet.flatMap(({ recent }) => recent).sort((a, b) => a.time - b.time)
          : chaos.journal();
        if (formatOf(asked, 'csv') === 'json')
          sendJson(asked.res, 200, journalJson(chaos.seed, entries));
        else send(asked.res, 200, 'text/csv', journalCsv(entries));
      },
    },
    '/metrics': { GET: ({ res }) => send(res, 200, 'text/plain; version=0.0.4', metrics(chaos)) },
  };
}

/** JSON, unless `?format=` or `Accept` asks for the other. */
function formatOf({ req, query }: Asked, other: string): string {
  const format = query.get('format') ?? (req.headers.accept?.includes(other) ? other : 'json');
  if (format !== 'json' && format !== other)
    throw httpError(400, `format must be json or ${other}, but got ${JSON.stringify(format)}`);
  return format;
}
