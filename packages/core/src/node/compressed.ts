import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Serializer } from '../contracts/serializer.ts'
import { checkOptionNames, checkSerializer, parseCount } from '../options/checks.ts'
import { boundedSerializer, classesOf, Oversize, serializeWithin } from '../values/bounded-serializer.ts'

/** The options of `compressed`. */
export interface CompressionOptions {
  /** Smaller values are stored as they are. Default: 1,024 bytes. */
  threshold?: number | string | undefined
  /** A stored value that inflates to more is a miss, and a larger one is not compressed. Default: 64 MiB. */
  maxInflatedBytes?: number | string | undefined
}

/** Neither byte occurs in UTF-8, so what was stored before compression was turned on is still read. */
const DEFLATED = 0xfe
const ESCAPED = 0xff

/** Compresses what `serializer` writes, with deflate. */
export function compressed(serializer: Serializer, options: CompressionOptions = {}): Serializer {
  checkSerializer(serializer)
  checkOptionNames(options, ['threshold', 'maxInflatedBytes'])
  const threshold = parseCount('threshold', options.threshold ?? 1024)
  const maxOutputLength = parseCount('maxInflatedBytes', options.maxInflatedBytes ?? 64 * 1024 * 1024)
  const marked = (marker: number, bytes: Uint8Array) => Buffer.concat([Buffer.of(marker), bytes])

  return boundedSerializer({
    classes: classesOf(serializer),

    serializeWithin(value, context, maxBytes) {
      // Whatever may be compressed may also end up within the limit.
      const bytes = serializeWithin(serializer, value, context, Math.max(maxBytes, maxOutputLength))
      if (bytes instanceof Oversize) return bytes
      if (bytes.length >= threshold && bytes.length <= maxOutputLength) {
        // The fastest level, since this runs on the event loop.
        const deflated = deflateRawSync(bytes, { level: 1 })
        if (deflated.length + 1 < bytes.length) return marked(DEFLATED, deflated)
      }
      return bytes[0] === DEFLATED || bytes[0] === ESCAPED ? marked(ESCAPED, bytes) : bytes
    },

    deserialize(bytes, context) {
      if (bytes[0] === DEFLATED)
        return serializer.deserialize(inflateRawSync(bytes.subarray(1), { maxOutputLength }), context)
      return serializer.deserialize(bytes[0] === ESCAPED ? bytes.subarray(1) : bytes, context)
    },
  })
}
