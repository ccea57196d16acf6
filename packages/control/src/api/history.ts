import { isDeepStrictEqual } from 'node:util';
import type { DocumentData, Editor, RuleData } from '@mishap/config/internal';
import { httpError } from './http.ts';

interface Step {
  what: string;
  /** The text before it, and the rules after it. */
  text: string;
  rules: RuleData[];
}

const MAX_STEPS = 20;

/** Without the keys whose value is `undefined`, as a document has none. */
const plain = (rules: RuleData[]) => JSON.parse(JSON.stringify(rules));

/** The edits that were made through this control API, so that they can be taken back. */
export class History {
  private readonly editor: Editor;
  private readonly steps: Step[] = [];

  constructor(editor: Editor) {
    this.editor = editor;
  }

  get latest(): string | undefined {
    return this.steps.at(-1)?.what;
  }

  async edit(
    what: () => string,
    change: Uint8Array | ((data: DocumentData) => DocumentData),
    bases: string[] | undefined,
  ): Promise<void> {
    const { editor } = this;
    const start = () => ({ what: what(), text: editor.text ?? 'rules: []' });
    let step = start();
    let made: RuleData[] | undefined;
    // The editor may first take in somebody else's change, which is no part of this one.
    const recorded = (make: (data: DocumentData) => DocumentData) => (data: DocumentData) => {
      step = start();
      const next = make(data);
      made = next.rules;
      return next;
    };
    await editor.edit(typeof change === 'function' ? recorded(change) : change, bases);
    if (editor.text !== step.text) this.steps.push({ ...step, rules: made ?? editor.data.rules });
    if (this.steps.length > MAX_STEPS) this.steps.shift();
  }

  /** It never undoes a stop, a time limit, or what somebody else has done to the rules since. */
  async undo(): Promise<void> {
    const { editor, steps } = this;
    const step = steps.at(-1);
    if (!step) throw httpError(409, 'There is no edit to undo');
    if (!isDeepStrictEqual(editor.data.rules, plain(step.rules))) {
      steps.length = 0;
      throw httpError(
        409,
        'The rules have been changed elsewhere since, so that edit cannot be undone',
      );
    }
    await editor.edit({ restore: step.text }, editor.revision);
    if (steps.at(-1) === step) steps.pop();
  }
}
