import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import { spend } from '@mishap/core/internal';
import { ACCEPT, type Memory, Search, type Step } from './search.ts';

interface Mode {
  flags: string;
  /** Inside a lookbehind. */
  isBackward: boolean;
}

/** Elements in a row that can match in only one way. V8 is quick on those, and knows what they mean. */
interface Run {
  type: 'Run';
  source: string;
  width: number;
}

function inRuns(elements: readonly AST.Element[]): (AST.Element | Run)[] {
  const parts: (AST.Element | Run)[] = [];
  for (const element of elements) {
    const isEdge = element.type === 'Assertion' && !element.kind.startsWith('look');
    if (!isEdge && !element.type.startsWith('Character')) {
      parts.push(element);
      continue;
    }
    if (parts.at(-1)?.type !== 'Run') parts.push({ type: 'Run', source: '', width: 0 });
    const run = parts.at(-1) as Run;
    // What `\1` or `{` means depends on the rest of the pattern.
    run.source +=
      element.type === 'Character'
        ? `\\u${element.value.toString(16).padStart(4, '0')}`
        : element.raw;
    run.width += Number(!isEdge);
  }
  return parts;
}

/** The groups in a part of a pattern that a backreference reads. */
export function readGroups(node: AST.Node): AST.CapturingGroup[] {
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(node, {
    onCapturingGroupEnter: (group) => group.references.length > 0 && groups.push(group),
  });
  return groups;
}

/** As JavaScript folds case without the `u` flag. */
const folded = (text: string) =>
  text.replace(/./gs, (char) => {
    const upper = char.toUpperCase();
    return upper.length > 1 || (char > '\x7f' && upper <= '\x7f') ? char : upper;
  });

function withModifiers(flags: string, { modifiers }: AST.Group): string {
  const all = `${flags}${modifiers?.add.raw ?? ''}`;
  return [...'ims']
    .filter((flag) => all.includes(flag) && !modifiers?.remove?.raw.includes(flag))
    .join('');
}

/** Whether a pattern is found in a text, just as JavaScript would say. It spends a step on each move. */
export function compile(pattern: AST.Pattern, patternFlags: string): (text: string) => boolean {
  /** Each has three slots of the memory: where it was entered, and its start and end. */
  const groups = new Map(readGroups(pattern).map((group, i) => [group, 3 * i]));
  let slots = 3 * groups.size;
  let forks = 0;

  function fork(step: Step): Step {
    const id = forks++;
    return (search, at, memory) => search.isFirstAt(id, at, memory) && step(search, at, memory);
  }

  function either(
    { alternatives }: { alternatives: AST.Alternative[] },
    next: Step,
    mode: Mode,
  ): Step {
    const starts = alternatives.toReversed().map(({ elements }) => {
      const parts = mode.isBackward ? inRuns(elements) : inRuns(elements).reverse();
      return parts.reduce((rest: Step, part) => stepOf(part, rest, mode), next);
    });
    if (starts.length === 1) return starts[0] as Step;
    return fork((search, at, memory) => {
      for (const start of starts) search.add(start, at, memory);
    });
  }

  function stepOf(part: AST.Element | Run, next: Step, mode: Mode): Step {
    switch (part.type) {
      case 'Run':
        return run(part, next, mode);
      case 'Group':
        return either(part, next, { ...mode, flags: withModifiers(mode.flags, part) });
      case 'CapturingGroup':
        return capture(part, next, mode);
      case 'Quantifier':
        return repeat(part, next, mode);
      case 'Backreference':
        return reread(part, next, mode);
      default:
        return look(part as AST.LookaroundAssertion, next, mode);
    }
  }

  function run({ source, width }: Run, next: Step, { flags, isBackward }: Mode): Step {
    const regex = new RegExp(source, `${flags}y`);
    return (search, at, memory) => {
      const start = isBackward ? at - width : at;
      if (start < 0) return;
      spend(width / 16);
      regex.lastIndex = start;
      if (regex.test(search.text)) search.add(next, isBackward ? start : at + width, memory);
    };
  }

  function look(node: AST.LookaroundAssertion, next: Step, { flags }: Mode): Step {
    const inner = either(node, ACCEPT, { flags, isBackward: node.kind === 'lookbehind' });
    return (search, at, memory) => {
      const found = new Search(search.text).from(inner, at, memory);
      if (!found === node.negate) search.add(next, at, found ?? memory);
    };
  }

  function capture(group: AST.CapturingGroup, next: Step, mode: Mode): Step {
    const slot = groups.get(group);
    if (slot === undefined) return either(group, next, mode);
    const close: Step = (search, at, memory) => {
      const ends = [memory[slot] as number, at].sort((a, b) => a - b);
      search.add(next, at, memory.toSpliced(slot, 3, 0, ...ends));
    };
    const inner = either(group, close, mode);
    return (search, at, memory) => search.add(inner, at, memory.with(slot, at));
  }

  function reread({ resolved }: AST.Backreference, next: Step, { flags, isBackward }: Mode): Step {
    // Several groups may have one name, and at most one of them has matched.
    const named = [resolved].flat().map((group) => groups.get(group) as number);
    const form = flags.includes('i') ? folded : String;
    return (search, at, memory) => {
      const { text } = search;
      const wanted = named.map((slot) => text.slice(memory[slot + 1], memory[slot + 2])).join('');
      const start = isBackward ? at - wanted.length : at;
      spend(wanted.length);
      if (start >= 0 && form(text.slice(start, start + wanted.length)) === form(wanted))
        search.add(next, isBackward ? start : at + wanted.length, memory);
    };
  }

  function repeat({ min, max, greedy, element }: AST.Quantifier, next: Step, mode: Mode): Step {
    // Only a backreference can tell in what order the ways were tried, or that a round matched nothing.
    const isExact = groups.size > 0;
    const counter = isExact || min > 1 || (max > 1 && max < Infinity) ? slots++ : undefined;
    const began = isExact ? slots++ : undefined;
    const inside = isExact ? readGroups(element).map((group) => groups.get(group) as number) : [];

    function noted(memory: Memory, round: number, at: number): Memory {
      if (counter === undefined) return memory;
      const changed = memory.with(counter, max < Infinity ? round : Math.min(round, min + 1));
      if (began !== undefined) changed[began] = at;
      if (round > 0) for (const slot of inside) changed.fill(0, slot, slot + 3);
      return changed;
    }

    function choose(search: Search, at: number, memory: Memory, done: number): void {
      const staysFirst = isExact && greedy;
      if (done >= min && staysFirst) search.add(next, at, noted(memory, 0, 0));
      if (done < max) search.add(body, at, noted(memory, done + 1, at));
      if (done >= min && !staysFirst) search.add(next, at, noted(memory, 0, 0));
    }

    const again = fork((search, at, memory) => {
      const done = counter === undefined ? 1 : (memory[counter] as number);
      if (began === undefined || done <= min || memory[began] !== at)
        choose(search, at, memory, done);
    });
    const body = stepOf(inRuns([element])[0] as AST.Element | Run, again, mode);
    return fork((search, at, memory) => choose(search, at, memory, 0));
  }

  const start = either(pattern, ACCEPT, { flags: patternFlags, isBackward: false });
  const initial = Array<number>(slots).fill(0);
  // V8 finds the places where a match can begin.
  const leads = pattern.alternatives.map(({ elements }) => {
    const [first] = inRuns(elements);
    return first?.type === 'Run' ? first : { source: '', width: 0 };
  });
  const beginning = new RegExp(leads.map(({ source }) => source).join('|'), `${patternFlags}g`);
  const effort = leads.reduce((sum, { width }) => sum + 1 + width / 8, 0) / 64;

  return (text) => {
    spend(text.length * effort);
    const search = new Search(text);
    for (let from = 0; ; from++) {
      beginning.lastIndex = from;
      const found = beginning.exec(text);
      if (!found) return false;
      from = found.index;
      if (search.from(start, from, initial)) return true;
    }
  };
}
