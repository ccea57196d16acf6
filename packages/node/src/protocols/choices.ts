// The panel's choices that more than one protocol offers.
import type { Choice } from './descriptor.ts';

export const SLOW: Choice = { label: 'Be slow', effect: { latency: '2s' } };
export const HANG: Choice = { label: 'Never answer', effect: { hang: null } };
export const RESET: Choice = { label: 'Reset the connection', effect: { crash: 'reset' } };
export const LOST: Choice = {
  label: 'Do the work, but lose the reply',
  effect: { afterResponse: [{ crash: 'reset' }] },
};
