const CLONES = new WeakMap<object, object[]>();

/** A clone that lives as long as its original, whose body some versions of Node cancel when a clone is collected. */
export function cloneOf<Message extends { clone(): Message }>(message: Message): Message {
  const clone = message.clone();
  const clones = CLONES.get(message) ?? [];
  clones.push(clone);
  CLONES.set(message, clones);
  return clone;
}
