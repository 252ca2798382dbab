// Parents whose constructors call nothing of a subclass's, and whose properties are known.

const ERROR_KEYS = ["message", "stack", "cause", "errors"];
const EMITTER_KEYS = `_events _eventsCount _maxListeners domain on once off emit addListener removeListener listeners
  removeAllListeners prependListener prependOnceListener rawListeners listenerCount eventNames setMaxListeners
  getMaxListeners`.split(/\s+/);
const PLAIN: Record<string, { prototype: object }> = { Object, Array, EventTarget };

/** The names that such a parent gives a meaning, so that assigning one differs from defining it. */
export function keysOfBuiltIn(from: string | undefined, name: string): string[] | undefined {
  if (from !== undefined) return /^(?:node:)?events$/.test(from) ? EMITTER_KEYS : undefined;
  if (/^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/.test(name)) return ERROR_KEYS;
  return Object.hasOwn(PLAIN, name) ? Object.getOwnPropertyNames(PLAIN[name]!.prototype) : undefined;
}
