import { textOf } from '../text.ts';
import { BIND, CLOSE, endOfText, HEADER, PARSE, QUERY } from './messages.ts';

/** How many prepared statements, and how many portals, are remembered for a connection. */
const MAX_NAMES = 5000;

type Sql = string | undefined;

class Table {
  /** Most statements have no name. */
  private unnamed: Sql;
  private readonly named = new Map<string, Sql>();

  get(name: string): Sql {
    return name ? this.named.get(name) : this.unnamed;
  }

  /** Nothing forgets the name. */
  set(name: string, sql: Sql): Sql {
    const { named } = this;
    if (!name) this.unnamed = sql;
    else if (sql === undefined) named.delete(name);
    else if (named.set(name, sql).size > MAX_NAMES)
      named.delete(named.keys().next().value as string);
    return sql;
  }
}

/** The SQL of a connection's prepared statements and portals. */
export class Names {
  private readonly prepared = new Table();
  private readonly portals = new Table();
  /** Starts with the Parse that is yet to be read, if its size is not 0. */
  private unread = Buffer.alloc(0);
  private unreadSize = 0;

  /** Takes in an unnamed Parse that is bound to the unnamed portal. It is read only if no other replaces it first. */
  defer(parse: Buffer): void {
    if (parse.length > this.unread.length) this.unread = Buffer.alloc(2 * parse.length);
    this.unread.set(parse);
    this.unreadSize = parse.length;
  }

  /** Takes in the body of a Query, Parse, Bind, Execute or Close, and gives the SQL that it is about. */
  read(type: number, bytes: Buffer, from: number, to: number): Sql {
    const { prepared, portals, unreadSize } = this;
    this.unreadSize = 0;
    if (unreadSize > 0) portals.set('', this.read(PARSE, this.unread, HEADER, unreadSize));
    const end = endOfText(bytes, from, to);
    const first = textOf(bytes, from, end);
    if (type === QUERY) return first;
    if (type === CLOSE)
      return (first[0] === 'S' ? prepared : portals).set(first.slice(1), undefined);
    if (type !== PARSE && type !== BIND) return portals.get(first);
    const second = textOf(bytes, end + 1, endOfText(bytes, end + 1, to));
    return type === PARSE ? prepared.set(first, second) : portals.set(first, prepared.get(second));
  }
}
