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
import { ENVIRONMENT, readState } from './state.ts';

export interface Exchange {
  req: IncomingMessage;
  res: ServerResponse;
  query: URLSearchParams;
  /** The name of the rule in the path. */
  rule: string;
}

type Route = (exchange: Exchange) => unknown;

export function createRoutes(chaos: Scenario): Record<string, Record<string, Route>> {
  const editor = editorOf(chaos);

  function document(): Editor {
    if (editor) return editor;
    throw httpError(
      409,
      'These rules are written in code, so they can only be switched. Use loadScenario to edit or export them',
    );
  }

  const edit = ({ req }: Exchange, change: Parameters<Editor['edit']>[0]) => {
    const base = req.headers['if-match']?.replace(/^(W\/)?"|"$/g, '');
    return document().edit(change, base === '*' ? undefined : base);
  };

  /** The rule is looked up inside the edit, once the document is known to be current. */
  const spliceRule = (exchange: Exchange, ...replacement: RuleData[]) =>
    edit(exchange, (data) => ({
      ...data,
      rules: data.rules.toSpliced(findRule(chaos, exchange.rule), 1, ...replacement),
    }));

  const readRule = async ({ req }: Exchange) => document().parseRule(await readBody(req));

  async function setEnabled(enabled: boolean): Promise<void> {
    if (editor) return editor.setEnabled(enabled);
    chaos.enabled = enabled;
    if (chaos.enabled !== enabled)
      throw httpError(409, `The scenario cannot be enabled. ${ENVIRONMENT}`);
  }

  const thenState =
    (route: Route): Route =>
    async (exchange) => {
      await route(exchange);
      sendJson(exchange.res, 200, await readState(chaos, editor));
    };

  return {
    '/api/state': { GET: thenState(() => undefined) },
    '/api/enable': { POST: thenState(() => setEnabled(true)) },
    '/api/disable': { POST: thenState(() => setEnabled(false)) },
    '/api/reset': { POST: thenState(() => (editor ?? chaos).reset()) },
    '/api/scenario': {
      GET(exchange) {
        const headers = { etag: `"${document().revision}"` };
        if (formatOf(exchange, 'yaml') === 'json')
          sendJson(exchange.res, 200, document().data, headers);
        else send(exchange.res, 200, 'application/yaml', document().yaml(), headers);
      },
      PUT: thenState(async (exchange) => edit(exchange, await readBody(exchange.req))),
    },
    '/api/rules': {
      POST: thenState(async (exchange) => {
        const rule = await readRule(exchange);
        await edit(exchange, (data): DocumentData => ({ ...data, rules: [...data.rules, rule] }));
      }),
    },
    '/api/rules/:rule': {
      GET({ res, rule }) {
        const { data, revision } = document();
        send(res, 200, 'application/yaml', toYaml(data.rules[findRule(chaos, rule)]), {
          etag: `"${revision}"`,
        });
      },
      PUT: thenState(async (exchange) => spliceRule(exchange, await readRule(exchange))),
      DELETE: thenState((exchange) => spliceRule(exchange)),
      PATCH: thenState(async (exchange) => {
        const patch = parsePatch(await readBody(exchange.req));
        if (editor || Object.keys(patch).some((key) => key !== 'enabled')) {
          return edit(exchange, (data) => patchRule(data, findRule(chaos, exchange.rule), patch));
        }
        (chaos.rules[findRule(chaos, exchange.rule)] as Rule).enabled = patch.enabled;
      }),
    },
    '/api/events': { GET: ({ res }) => streamEvents(chaos, res) },
    '/api/journal': {
      async GET(exchange) {
        // A process that only watches a fleet has no calls of its own.
        const fleet = chaos.journal().length === 0 && (await editor?.instances());
        const entries = fleet
          ? fleet.flatMap(({ recent }) => recent).sort((a, b) => a.time - b.time)
          : chaos.journal();
        if (formatOf(exchange, 'csv') === 'json')
          sendJson(exchange.res, 200, journalJson(chaos.seed, entries));
        else send(exchange.res, 200, 'text/csv', journalCsv(entries));
      },
    },
    '/metrics': { GET: ({ res }) => send(res, 200, 'text/plain; version=0.0.4', metrics(chaos)) },
  };
}

/** JSON, unless `?format=` or `Accept` asks for the other. */
function formatOf({ req, query }: Exchange, other: string): string {
  const format = query.get('format') ?? (req.headers.accept?.includes(other) ? other : 'json');
  if (format !== 'json' && format !== other)
    throw httpError(400, `format must be json or ${other}, but got ${JSON.stringify(format)}`);
  return format;
}
