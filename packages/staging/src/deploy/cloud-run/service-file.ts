import { createHash } from 'node:crypto';
import {
  Document,
  isMap,
  isSeq,
  type Node,
  type Pair,
  parse,
  parseDocument,
  stringify,
  visit,
  type YAMLMap,
} from 'yaml';

/** Keys, and in a list the `name` of an item. */
export type YamlPath = string[];

/** What undoes one edit. With `was`, the key had that YAML at that place; without, it or the item was not there. */
export interface Restoration {
  at: YamlPath;
  key: string;
  was?: [position: number, yaml: string];
}

/** Every value is text, so that none is respelled. */
const OPTIONS = { schema: 'failsafe' } as const;

/** gcloud reads YAML 1.1, in which more words need quotes. */
const toYaml = (value: unknown) => stringify(value, { version: '1.1', lineWidth: 0 });

const nodeOf = (yaml: string) => parseDocument(yaml, OPTIONS).contents as Node;

/** A Knative service in YAML or JSON, edited in ways that can be undone and leave all else as it was. */
export class ServiceFile {
  readonly undos: Restoration[] = [];
  private readonly tree: Document;
  private readonly text: string;

  constructor(text: string, name: string) {
    this.text = text;
    this.tree = parseDocument(text, OPTIONS);
    const [error] = this.tree.errors;
    if (error) throw new Error(`${name} is not one YAML document: ${error.message.split('\n')[0]}`);
    visit(this.tree, {
      // An edit would reach every place that shares the value.
      Alias(_, { source }) {
        throw new Error(`${name} has the alias *${source}. Write its value out, as an export does`);
      },
    });
  }

  /** The same for the same data, in whatever order its keys are. */
  digest(path: YamlPath): string {
    const text = stringify(this.read(path), { sortMapEntries: true });
    return createHash('sha256').update(text).digest('hex').slice(0, 16);
  }

  /** As plain data, in which every value is text. */
  read<T = string>(path: YamlPath): T | undefined {
    return this.find(path)?.toJS(this.tree) as T | undefined;
  }

  /** Sets a key, with the maps above it, or with `undefined` removes it. */
  set(at: YamlPath, key: string, value: unknown): void {
    if (value !== undefined && !this.find(at)) this.set(at.slice(0, -1), `${at.at(-1)}`, {});
    const map = this.find(at);
    if (!isMap(map)) return;
    const position = map.items.findIndex((pair) => `${pair.key}` === key);
    const old = map.items[position];
    if (old || value !== undefined)
      this.undos.push({ at, key, ...(old && { was: [position, this.yamlOf(old)] }) });
    const pairs = value === undefined ? [] : (nodeOf(toYaml({ [key]: value })) as YAMLMap).items;
    for (const pair of pairs) if (isMap(pair.value) || isSeq(pair.value)) pair.value.flow = false;
    map.items.splice(old ? position : map.items.length, old ? 1 : 0, ...pairs);
  }

  /** Gives a list's only item a name, by which it is found from then on. */
  nameItem(at: YamlPath, name: string): void {
    this.set([...at, ''], 'name', name);
    this.undos.splice(-1, 1, { at: [...at, name], key: 'name' });
  }

  /** Adds an item to a list, or makes the list. */
  append<Item extends { name: string }>(at: YamlPath, item: Item): void {
    if (!this.find(at)) this.set(at.slice(0, -1), `${at.at(-1)}`, []);
    const list = this.find(at);
    if (!isSeq(list)) throw new Error(`${at.join('.')} must be a list`);
    list.items.push(nodeOf(toYaml(item)));
    this.undos.push({ at, key: item.name });
  }

  /** A map or a list that an edit has made stays if somebody has put something else into it since. */
  undo({ at, key, was }: Restoration, isContainer: boolean): void {
    const parent = this.find(at);
    const child = this.find([...at, key]);
    if (isContainer && (isMap(child) || isSeq(child)) && child.items.length > 0) return;
    if (isSeq(parent)) parent.items = parent.items.filter((item) => item !== child);
    if (!isMap(parent)) return;
    parent.delete(key);
    if (was) parent.items.splice(was[0], 0, ...(nodeOf(was[1]) as YAMLMap).items);
  }

  toString(): string {
    const yaml = this.tree.toString(this.style);
    return /^\s*\{/.test(this.text) ? `${JSON.stringify(parse(yaml), null, 2)}\n` : yaml;
  }

  /** gcloud does not indent lists. */
  private get style() {
    return { lineWidth: 0, indentSeq: !/^( *)containers:\r?\n\1- /m.test(this.text) };
  }

  private yamlOf(pair: Pair): string {
    const alone = new Document({}, OPTIONS);
    (alone.contents as YAMLMap).items.push(pair);
    return alone.toString(this.style);
  }

  /** In a list, `''` is the item without a name. */
  private find(path: YamlPath): Node | undefined {
    let node: unknown = this.tree.contents;
    for (const step of path) {
      if (isSeq(node))
        node = node.items.find((item) => isMap(item) && (item.get('name') ?? '') === step);
      else node = isMap(node) ? node.get(step, true) : undefined;
    }
    return (node ?? undefined) as Node | undefined;
  }
}
