import { EventEmitter } from 'node:events';
import { patchMethod } from '@mishap/adapter';

type Init = (this: object, options?: unknown) => void;

/**
 * Tells `listener` of each event emitter as it is constructed. A library that is bundled into the app
 * loads through no module that could be hooked, but its objects still pass through here.
 */
export function onNewEmitter(listener: (emitter: object) => void): void {
  patchMethod(
    EventEmitter as unknown as { init: Init },
    'init',
    (init) =>
      function (options) {
        init.call(this, options);
        listener(this);
      },
  );
}
