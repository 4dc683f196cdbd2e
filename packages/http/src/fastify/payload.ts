import { Readable } from 'node:stream'
import type { ReadableStream as WebStream } from 'node:stream/web'
import { BodyReader } from '../engine/body-reader.ts'
import type { BodyForm, Reply } from '../engine/exchange.ts'
import type { Reason } from '../engine/reason.ts'

/** What a handler gave Fastify to send, after serialization. */
export interface Payload {
  readonly form: BodyForm | undefined
  read(limit: number, declared: number, clientLeft: Promise<unknown>): Promise<Uint8Array | Reason>
  /** For Fastify, with whatever has been read put back. */
  whole(): unknown
  discard(): void
}

function streamed(given: unknown, open: () => Readable): Payload {
  let source: Readable | undefined
  let chunks: AsyncIterator<unknown> | undefined
  const reader = new BodyReader(async () => {
    source ??= open()
    chunks ??= source[Symbol.asyncIterator]()
    const { done, value } = await chunks.next()
    return { done, value: typeof value === 'string' ? Buffer.from(value) : value }
  })
  const resumed = (source: Readable) =>
    new Readable({
      read() {
        reader
          .next()
          .then(({ done, value }) => this.push(done ? null : value))
          .catch((error) => this.destroy(error))
      },
      destroy(error, done) {
        source.destroy()
        done(error)
      },
    })
  return {
    form: 'stream',
    read: (...args) => reader.readAll(...args),
    whole: () => (source ? resumed(source) : given),
    discard: () => void (source ?? open()).destroy(),
  }
}

/** Not `instanceof`: packages bring their own copies of the class. */
const isReadable = (given: unknown): given is Readable =>
  typeof (given as Readable | undefined)?.pipe === 'function' && Symbol.asyncIterator in (given as Readable)

export function payloadOf(given: unknown): Payload {
  if (isReadable(given)) {
    // Fastify would be listening by now. It still learns of an error when it gets the stream.
    given.on('error', () => {})
    return streamed(given, () => given)
  }
  if (given instanceof ReadableStream) return streamed(given, () => Readable.fromWeb(given as WebStream))
  const bytes = typeof given === 'string' ? Buffer.from(given) : (given ?? new Uint8Array())
  return {
    form: typeof given === 'string' ? 'text' : undefined,
    read: async (limit) => (!(bytes instanceof Uint8Array) ? 'stream' : bytes.length > limit ? 'too-large' : bytes),
    whole: () => given,
    discard() {},
  }
}

/** The `onSend` hooks get a stored body in the form in which its handler gave it. */
export function payloadFor({ body, form }: Reply): unknown {
  if (!body) return form === 'stream' ? Readable.from([]) : undefined
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length)
  if (form === 'text') return bytes.toString()
  if (form === 'stream') return Readable.from([bytes], { objectMode: false })
  return bytes.length > 0 ? bytes : undefined
}
