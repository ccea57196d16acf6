import { shareableError } from '@mishap/adapter';
import type { Problem } from '../../command/events.ts';
import { placesOfError } from '../errors.ts';
import { isOwn } from '../places.ts';

/** What would end a service under a drill, where any death is a crash. */
export class Death {
  private latest: { error: unknown; problem: Problem } | undefined;

  /** Takes an error that nothing has handled. `crash` is what it would be in a program too. */
  onError(error: unknown, crash: Problem | undefined): void {
    // Node tells of a rejection twice.
    if (this.latest && this.latest.error === error) return;
    const place = crash?.place ?? placesOfError(error).find(isOwn);
    const message =
      crash?.message ?? 'An error that nothing handles ends the process, under a request.';
    this.latest = {
      error,
      problem: { verdict: 'crashed', message, place, error: shareableError(error) },
    };
  }

  /** `userLine` made the struck call. */
  problem(userLine: string | undefined): Problem {
    const problem = this.latest?.problem ?? {
      verdict: 'crashed',
      message: 'The process exits under a request.',
    };
    return { ...problem, place: problem.place ?? userLine };
  }
}
