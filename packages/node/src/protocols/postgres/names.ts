import { BIND, CLOSE, endOfText, PARSE, QUERY } from './messages.ts';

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

  /** Takes in the body of a Query, Parse, Bind, Execute or Close, and gives the SQL that it is about. */
  read(type: number, bytes: Buffer, from: number, to: number): Sql {
    const { prepared, portals } = this;
    const end = endOfText(bytes, from, to);
    const first = bytes.toString('utf8', from, end);
    if (type === QUERY) return first;
    if (type === CLOSE)
      return (first[0] === 'S' ? prepared : portals).set(first.slice(1), undefined);
    if (type !== PARSE && type !== BIND) return portals.get(first);
    const second = bytes.toString('utf8', end + 1, endOfText(bytes, end + 1, to));
    return type === PARSE ? prepared.set(first, second) : portals.set(first, prepared.get(second));
  }
}
