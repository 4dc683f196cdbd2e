/** By lower-case name. Only `set-cookie` is a list. */
export type Fields = Readonly<Record<string, string | readonly string[] | undefined>>

export interface Head {
  readonly status: number
  readonly statusText: string
  readonly fields: Fields
}

/** The handler's response, of which nothing has been sent. It must be passed on or discarded. */
export interface Live extends Head {
  /** The whole body, or `undefined` if it is a stream, is over the limit, or was cut short. */
  read(limit: number): Promise<Uint8Array | undefined>
  /** Sends it as it is, with these fields set. */
  pass(fields: Readonly<Record<string, string>>): void
  discard(): void
}

/** Replaces the request's own conditional fields. */
export interface Conditions {
  readonly 'if-none-match': string | undefined
  readonly 'if-modified-since': string | undefined
}

/**
 * One request and its response, as the engine sees them. It is not made of `Request` and `Response`, because building
 * those takes longer than all the rest of a hit on a Node server.
 */
export interface Exchange {
  readonly method: string
  /** Such as `https://shop.example`. */
  readonly origin: string
  /** The path and the query. */
  readonly target: string
  /** The server has already marked the response as one for this client alone. */
  readonly isPersonal: boolean
  field(name: string): string | undefined
  /** Runs the handler, once at most. */
  forward(conditions?: Conditions): Promise<Live>
  /** Gives the fields as they went out, with any that the server added. */
  sendHead(head: Head): Fields
  sendBody(body: Uint8Array | undefined): void
  /** Sends the request again, with no client to wait for it. Missing where the server has no way to. */
  readonly repeat: (() => Promise<unknown>) | undefined
  readonly isRepeat: boolean
}

/** A body of unknown length that takes longer than this is a stream. */
export const MAX_BODY_WAIT = 50

export function fieldIn(fields: Fields, name: string): string | undefined {
  const value = fields[name]
  return typeof value === 'object' ? value.join(', ') : value
}

export const listIn = (value: string | undefined): string[] =>
  value
    ?.split(',')
    .map((item) => item.trim())
    .filter(Boolean) ?? []
