const FORMAT = 1

/** A batch of invalidations, by id. */
export interface BusMessage {
  /** Tells the sender its own messages. */
  readonly from: number
  readonly remove: readonly string[]
  readonly expire: readonly string[]
}

export const encodeMessage = (message: BusMessage): string => JSON.stringify({ v: FORMAT, ...message })

const isIdList = (ids: unknown): boolean => Array.isArray(ids) && ids.every((id) => typeof id === 'string')

/** Gives `undefined` for text that is damaged, foreign, or in a format that this version does not know. */
export function decodeMessage(text: string): BusMessage | undefined {
  try {
    const message = JSON.parse(text)
    return message.v === FORMAT && isIdList(message.remove) && isIdList(message.expire) ? message : undefined
  } catch {
    return undefined
  }
}
