import type { Serializer } from '../contracts/serializer.ts'
import { decodeText } from '../support/bytes.ts'
import { boundedSerializer } from './bounded-serializer.ts'
import { writeJson } from './json-writer.ts'

/** Plain `JSON.stringify` and `JSON.parse`, with their losses: a Date is a string, on the miss too. */
export const jsonSerializer = (): Serializer =>
  boundedSerializer({
    serializeWithin: (value, _context, maxBytes) => writeJson(value, maxBytes),
    deserialize: (bytes) => JSON.parse(decodeText(bytes)),
  })
