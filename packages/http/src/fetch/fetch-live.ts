import { BodyReader } from '../engine/body-reader.ts'
import type { Live } from '../engine/exchange.ts'
import type { Fields } from '../engine/fields.ts'

export function headersOf(fields: Fields): Headers {
  const headers = new Headers()
  for (const [name, value = []] of Object.entries(fields)) for (const one of [value].flat()) headers.append(name, one)
  return headers
}

export function fieldsOf({ headers, url }: Response): Fields {
  const fields: Record<string, Fields[string]> = Object.fromEntries(headers)
  if (headers.has('set-cookie')) fields['set-cookie'] = headers.getSetCookie()
  // Only `fetch` gives a response a URL. It has decoded the body, and left the headers of the encoded one.
  if (url !== '' && /^(gzip|x-gzip|deflate|br)$/i.test(headers.get('content-encoding') ?? '')) {
    delete fields['content-encoding']
    delete fields['content-length']
  }
  return fields
}

/** Hono's server for Node gets this header in place of a response that the handler has written by itself. */
const ALREADY_SENT = 'x-hono-already-sent'

function obstacleIn({ headers, redirected }: Response): Live['obstacle'] {
  if (headers.has(ALREADY_SENT)) return 'direct-write'
  // What came by way of a redirect belongs to another URL.
  return redirected ? 'redirected' : undefined
}

const streamOf = (reader: BodyReader, cancel: (reason: unknown) => Promise<void>): ReadableStream =>
  new ReadableStream({
    async pull(controller) {
      const { done, value } = await reader.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel,
  })

/** A handler's `Response`. What has been read of its body is put back if it is passed on. */
export function liveOf(response: Response, clientLeft: Promise<unknown>, deliver: (response: Response) => void): Live {
  const { status, statusText } = response
  const fields = fieldsOf(response)
  let source: ReadableStreamDefaultReader | undefined
  const reader = new BodyReader(async () => {
    source ??= response.body?.getReader()
    return source?.read() ?? { done: true }
  })
  return {
    status,
    statusText,
    fields,
    obstacle: obstacleIn(response),
    read: (limit) => reader.readAll(limit, Number(fields['content-length'] ?? Number.NaN), clientLeft),
    pass(added) {
      // A protocol switch or a network error cannot be built again.
      if (status < 200 || response.headers.has(ALREADY_SENT)) return deliver(response)
      const body = source ? streamOf(reader, source.cancel.bind(source)) : response.body
      deliver(new Response(body, { status, statusText, headers: headersOf({ ...fields, ...added }) }))
    },
    discard: () => void (source ?? response.body)?.cancel().catch(() => {}),
  }
}
