/** Lets runs go side by side, and lets one have the machine to itself. */
export class Turns {
  private readonly shared = new Set<Promise<unknown>>();
  private latestAlone: Promise<unknown> = Promise.resolve();

  together<T>(work: () => Promise<T>): Promise<T> {
    const done = this.latestAlone.then(work);
    const ended: Promise<unknown> = Promise.allSettled([done]).then(() =>
      this.shared.delete(ended),
    );
    this.shared.add(ended);
    return done;
  }

  alone<T>(work: () => Promise<T>): Promise<T> {
    const done = Promise.all([this.latestAlone, ...this.shared]).then(work);
    this.latestAlone = Promise.allSettled([done]);
    return done;
  }
}
