import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { ignore, warn } from '@mishap/core/internal';
import { httpError } from '@mishap/node/internal';
import type { Editor } from '../../documents/editor.ts';
import { rulesByKey } from '../../documents/merge-rules.ts';
import type { DocumentData, RuleData } from '../../documents/rules/data.ts';
import { isOlderCopy } from './older-copy.ts';

interface Step {
  id: string;
  what: string;
  before: Version;
  after: Version;
}

interface Version {
  text: string;
  rules: RuleData[];
}

const MAX_STEPS = 20;

/** Without the keys whose value is `undefined`, as a document has none. */
const plain = (rules: RuleData[]): RuleData[] => JSON.parse(JSON.stringify(rules));

/** A text but for its layout, and for what a stop and a time limit write into it. */
const gist = (text: string) => text.replace(/^(enabled|expires):.*|\s/gm, '');

/** The edits that were made through this control API, so that they can be taken back. */
export class History {
  private readonly editor: Editor;
  private readonly steps: Step[] = [];
  /** The rules that were added here, as they were last left. */
  private readonly added = new Map<string, RuleData>();
  /** How many edits are being written. The source's news of them is no change from elsewhere. */
  private writing = 0;

  constructor(editor: Editor) {
    this.editor = editor;
    if (editor.target === 'file') editor.follower.onDocument.add((before) => this.rescue(before));
  }

  /** The edit that can be undone. There is none once the rules have been changed elsewhere. */
  get latest(): Step | undefined {
    const step = this.steps.at(-1);
    return step && isDeepStrictEqual(this.editor.data.rules, step.after.rules) ? step : undefined;
  }

  /** The rules that were added here, and that a change elsewhere has taken away. */
  get lost(): RuleData[] {
    return this.lostEntries().map(([, rule]) => rule);
  }

  putBack(bases?: string[]): Promise<string | undefined> {
    const withLost = (data: DocumentData) => ({ ...data, rules: [...data.rules, ...this.lost] });
    return this.edit(() => 'putting lost rules back', withLost, bases);
  }

  forgetLost(): void {
    for (const [key] of this.lostEntries()) this.added.delete(key);
  }

  /** Gives the id by which the edit can be undone, unless it changed nothing. */
  async edit(
    what: () => string,
    change: Uint8Array | ((data: DocumentData) => DocumentData),
    bases: string[] | undefined,
  ): Promise<string | undefined> {
    const start = () => ({ id: randomUUID(), what: what(), before: this.now() });
    let step = start();
    let made: RuleData[] | undefined;
    // The editor may first take in somebody else's change, which is no part of this one.
    const recorded = (make: (data: DocumentData) => DocumentData) => (data: DocumentData) => {
      step = start();
      const next = make(data);
      made = plain(next.rules);
      return next;
    };
    await this.write(typeof change === 'function' ? recorded(change) : change, bases);
    const after = this.now();
    if (made && !isDeepStrictEqual(made, after.rules)) after.rules = made;
    if (after.text === step.before.text) return undefined;
    this.noteAdded(step.before, after);
    this.steps.push({ ...step, after });
    if (this.steps.length > MAX_STEPS) this.steps.shift();
    return step.id;
  }

  /** It never undoes a stop, a time limit, what has been done elsewhere since, or an edit other than `id`. */
  async undo(id: string | undefined, bases: string[] | undefined): Promise<void> {
    const { editor, steps, latest: step } = this;
    if (steps.length === 0) throw httpError(409, 'There is no edit to undo');
    if (!step)
      throw httpError(
        409,
        'The rules have been changed elsewhere since, so that edit cannot be undone',
      );
    if ((id ?? step.id) !== step.id || bases?.includes(editor.revision) === false)
      throw httpError(
        412,
        `The scenario has changed, so nothing was undone. The latest edit is now ${step.what}`,
      );
    const { before, after } = step;
    // Going back to the earlier text would take a comment or a seed with it that was written since.
    const onlyRules = (data: DocumentData) => {
      const standing = new Map(data.rules.map((rule) => [JSON.stringify(rule), rule]));
      const rules = before.rules.map((rule) => standing.get(JSON.stringify(rule)) ?? rule);
      return { ...data, rules };
    };
    const isUntouched = gist(this.now().text) === gist(after.text);
    await this.write(isUntouched ? { restore: before.text } : onlyRules, editor.revision);
    this.noteAdded(after, before, false);
    if (steps.at(-1) === step) steps.pop();
  }

  private async write(...edit: Parameters<Editor['edit']>): Promise<void> {
    this.writing++;
    await this.editor.edit(...edit).finally(() => this.writing--);
  }

  private rescue(before: RuleData[]): void {
    const { editor, added, writing } = this;
    if (writing > 0 || !isOlderCopy(before, editor.data.rules, added)) return;
    const { name } = editor.status;
    this.putBack().then(
      () =>
        warn(
          `${name} was saved without the rules from the panel, so they were put back. To end one, delete it and change nothing else`,
        ),
      ignore,
    );
  }

  private lostEntries(): [string, RuleData][] {
    const standing = rulesByKey(this.added.size > 0 ? this.editor.data.rules : []);
    return [...this.added].filter(([key]) => !standing.has(key));
  }

  private now(): Version {
    return { text: this.editor.text ?? 'rules: []', rules: this.editor.data.rules };
  }

  private noteAdded(before: Version, after: Version, takesNew = true): void {
    const { added } = this;
    const gone = rulesByKey(before.rules);
    for (const [key, rule] of rulesByKey(after.rules)) {
      if ((!gone.delete(key) && takesNew) || added.has(key)) added.set(key, rule);
    }
    for (const key of gone.keys()) added.delete(key);
  }
}
