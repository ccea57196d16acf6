/** About how many bytes an entry adds to its text. */
const ENTRY = 100;

/** `read`, run once for each text. An app has few statements and commands, so it forgets all once it holds `room` bytes. */
export function remembered<T>(
  read: (text: string) => T,
  room: number = 2 ** 19,
): (text: string) => T {
  const known = new Map<string, T>();
  let size = 0;
  return (text) => {
    const found = known.get(text);
    if (found !== undefined) return found;
    if (size > room) {
      known.clear();
      size = 0;
    }
    const result = read(text);
    known.set(text, result);
    size += text.length + ENTRY;
    return result;
  };
}
