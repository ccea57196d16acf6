import { patchMethod } from '@mishap/adapter';

const NANOSECONDS = 1_000_000;

/** Puts a realm's `Date` ahead by `offset()` milliseconds. Returns the undo. */
export function shiftDate(realm: { Date: DateConstructor }, offset: () => number): () => void {
  const Real = realm.Date;
  const unpatch = patchMethod(Real, 'now', (now) => () => now() + offset());
  const Shifted: DateConstructor = new Proxy(Real, {
    apply: () => new Shifted().toString(),
    construct: (_, args, target) =>
      Reflect.construct(Real, args.length > 0 ? args : [Real.now()], target),
  });
  realm.Date = Shifted;
  Real.prototype.constructor = Shifted;
  return () => {
    unpatch();
    Real.prototype.constructor = Real;
    // A test may have put a fake one above it.
    if (realm.Date === Shifted) realm.Date = Real;
  };
}

/** Puts every clock that a program can read ahead by `offset()` milliseconds. Returns the undo. */
export function shiftClocks(offset: () => number): () => void {
  // A test may put fake ones in their place.
  const { hrtime } = process;
  const { performance } = globalThis;
  const undos = [
    shiftDate(globalThis, offset),
    patchMethod(performance, 'now', (now) => () => now.call(performance) + offset()),
    patchMethod(process, 'uptime', (uptime) => () => uptime() + offset() / 1000),
    patchMethod(hrtime, 'bigint', (now) => () => now() + BigInt(offset()) * BigInt(NANOSECONDS)),
    patchMethod(process, 'hrtime', () => {
      const shifted = ([seconds, nanoseconds]: [number, number] = [0, 0]) => {
        const time = hrtime.bigint() - BigInt(seconds) * 10n ** 9n - BigInt(nanoseconds);
        return [Number(time / 10n ** 9n), Number(time % 10n ** 9n)];
      };
      return shifted as NodeJS.HRTime;
    }),
  ];
  return () => {
    for (const undo of undos.reverse()) undo();
  };
}
