import type { Serializer, SerializerContext } from '../contracts/serializer.ts'
import { SerializationError } from '../errors.ts'
import type { Classes } from './classes.ts'

/** In place of the bytes of a value whose encoding was stopped at the limit. */
export class Oversize {
  /** The bytes would have been this many at least. */
  readonly size: number
  readonly #copy: () => unknown

  constructor(size: number, copy: () => unknown) {
    this.size = size
    this.#copy = copy
  }

  /** What decoding the bytes would have given. */
  copy(): unknown {
    try {
      return this.#copy()
    } catch (cause) {
      throw serializerFailure(cause)
    }
  }
}

export function serializerFailure(cause: unknown): SerializationError {
  if (cause instanceof SerializationError) return cause
  const reason = cause instanceof Error ? `: ${cause.message}` : ''
  return new SerializationError('value', `the serializer failed${reason}`, { cause })
}

/** What Freshet's own serializers can do beyond the public contract. */
interface Bounded extends Pick<Serializer, 'deserialize'> {
  readonly classes?: Classes | undefined
  /** Does a tree of plain objects, arrays, Dates and primitives come back as it was? Then a cache may pack it instead. */
  readonly keepsTrees?: boolean
  /** Gives `Oversize` only for a value that is over `maxBytes`, and may give the bytes of one that is not far over. */
  serializeWithin(value: unknown, context: SerializerContext, maxBytes: number): Uint8Array | Oversize
}

/**
 * By their `serialize`. The limit is not in the context, which a user's own wrapper passes on: that wrapper may
 * compress, and so needs all the bytes.
 */
const known = new WeakMap<Serializer['serialize'], Bounded>()

export function boundedSerializer(bounded: Bounded): Serializer {
  const serialize: Serializer['serialize'] = (value, context) =>
    bounded.serializeWithin(value, context, Number.POSITIVE_INFINITY) as Uint8Array
  known.set(serialize, bounded)
  return { serialize, deserialize: bounded.deserialize }
}

/** Gives `undefined` for a user's own serializer, and for one of Freshet's whose methods have been replaced. */
function boundedOf({ serialize, deserialize }: Serializer): Bounded | undefined {
  const bounded = known.get(serialize)
  return bounded?.deserialize === deserialize ? bounded : undefined
}

export const keepsTrees = (serializer: Serializer): boolean => boundedOf(serializer)?.keepsTrees === true

/** Stops at `maxBytes` if the serializer can. */
export function serializeWithin(
  serializer: Serializer,
  value: unknown,
  context: SerializerContext,
  maxBytes: number,
): Uint8Array | Oversize {
  return boundedOf(serializer)?.serializeWithin(value, context, maxBytes) ?? serializer.serialize(value, context)
}

/** The classes that are registered with a serializer, or with the one that it wraps. */
export const classesOf = (serializer: Serializer | undefined): Classes | undefined =>
  serializer && known.get(serializer.serialize)?.classes
