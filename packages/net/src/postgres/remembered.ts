/** About how many bytes of statements are remembered, and what an entry adds to its text. */
const ROOM = 2 ** 19;
const ENTRY = 100;

/** `read`, run once for each statement. An app has few, unless they hold literals, so it forgets all when full. */
export function remembered<T>(read: (sql: string) => T): (sql: string) => T {
  const known = new Map<string, T>();
  let size = 0;
  return (sql) => {
    const found = known.get(sql);
    if (found !== undefined) return found;
    if (size > ROOM) {
      known.clear();
      size = 0;
    }
    const result = read(sql);
    known.set(sql, result);
    size += sql.length + ENTRY;
    return result;
  };
}
