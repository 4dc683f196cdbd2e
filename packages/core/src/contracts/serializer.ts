/** What a serializer knows about the value in its hands. */
export interface SerializerContext {
  /** The full key that the value is stored under. */
  readonly key: string
  /** Reports something that the user should fix, through the cache's `warning` event. */
  warn(message: string): void
}

/** Turns values into bytes and back. Callers get the result of that round trip on a miss too. */
export interface Serializer {
  serialize(value: unknown, context: SerializerContext): Uint8Array
  /** Throws on bytes that it cannot read, which makes them a miss. The result must share no memory with `bytes`. */
  deserialize(bytes: Uint8Array, context: SerializerContext): unknown
}
