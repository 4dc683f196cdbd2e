import type { Serializer } from '../contracts/serializer.ts'
import { encodeText } from '../support/bytes.ts'

const decoder = new TextDecoder()

/** Plain `JSON.stringify` and `JSON.parse`, with their losses: a Date is a string, on the miss too. */
export const jsonSerializer = (): Serializer => ({
  serialize(value) {
    const json = JSON.stringify(value)
    if (json === undefined) throw new TypeError(`JSON has no form for a ${typeof value}`)
    return encodeText(json)
  },
  deserialize: (bytes) => JSON.parse(decoder.decode(bytes)),
})
