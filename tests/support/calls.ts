import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';

export const only = (...effects) => m.scenario([m.rule(m.always(), ...effects)]);
export const reply = async (request) => (await once(request, 'response'))[0];
export const read = async (request) => text(await reply(request));
