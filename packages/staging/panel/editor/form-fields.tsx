import type { JSX } from 'preact';
import { type Form, isSlow, nameFor } from './form.ts';

const DURATIONS: [minutes: string, label: string][] = [
  ['1', '1 minute'],
  ['10', '10 minutes'],
  ['60', '1 hour'],
  ['480', '8 hours'],
  ['', 'Until switched off'],
];

type Input = { currentTarget: { value: string } };

export function FormFields({
  form,
  change,
}: {
  form: Form;
  change(form: Form): void;
}): JSX.Element {
  const { written } = form;
  const text = (key: keyof Form) => (event: Input) =>
    change({ ...form, [key]: event.currentTarget.value });
  const index = (key: keyof Form) => (event: Input) =>
    change({ ...form, [key]: Number(event.currentTarget.value) });
  const option = (value: string | number, label: string) => (
    <option key={value} value={value}>
      {label}
    </option>
  );
  return (
    <div class="fields">
      <label class="long">
        <span>Fault</span>
        <select aria-label="Fault" value={form.fault} onChange={index('fault')}>
          {form.faults.map(({ label }, i) => option(i, label))}
          {written && option(-1, 'As written in YAML')}
        </select>
      </label>
      {isSlow(form) && (
        <label>
          <span>Delay</span>
          <input required value={form.delay} onInput={text('delay')} />
        </label>
      )}
      <label>
        <span>Share of calls, %</span>
        <input
          type="number"
          required
          min={0}
          max={100}
          step="any"
          value={form.percent}
          onInput={text('percent')}
        />
      </label>
      <label>
        <span>Duration</span>
        <select aria-label="Duration" value={form.lasting} onChange={text('lasting')}>
          {written?.expires &&
            option(written.expires, `Until ${new Date(written.expires).toLocaleString()}`)}
          {DURATIONS.map(([value, label]) => option(value, label))}
        </select>
      </label>
      <hr />
      <label class="long">
        <span>Applies to</span>
        <select aria-label="Applies to" value={form.scope} onChange={index('scope')}>
          {form.scopes.map(({ label }, i) => option(i, label))}
        </select>
      </label>
      <label class="long">
        <span>Name</span>
        <input value={nameFor(form)} onInput={text('name')} />
      </label>
    </div>
  );
}
