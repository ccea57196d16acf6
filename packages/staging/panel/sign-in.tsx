import type { JSX } from 'preact';
import { saveToken } from './api.ts';

export function SignIn({ refused, done }: { refused: boolean; done(): void }): JSX.Element {
  function submit(event: Event): void {
    event.preventDefault();
    saveToken(`${new FormData(event.currentTarget as HTMLFormElement).get('token')}`);
    done();
  }
  return (
    <main class="narrow">
      <h1>Mishap</h1>
      <section>
        <form class="editor" onSubmit={submit}>
          <label for="token">The token that was printed when the control server started</label>
          <input id="token" name="token" type="password" required />
          {refused && (
            <p class="error" role="alert">
              That token was not accepted.
            </p>
          )}
          <button type="submit" class="primary">
            Open the panel
          </button>
        </form>
      </section>
    </main>
  );
}
