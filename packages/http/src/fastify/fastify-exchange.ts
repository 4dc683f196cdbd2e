import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Live, Reply, Staged } from '../engine/exchange.ts'
import { without } from '../engine/fields.ts'
import { fieldsOf as fieldsOfResponse } from '../fetch/fetch-live.ts'
import type { Capture } from '../node/capture.ts'
import { copyOf, fieldsOf, type Headers, logHeaders } from '../node/headers.ts'
import { NodeExchange } from '../node/node-exchange.ts'
import { payloadFor, payloadOf } from './payload.ts'
import { contextOf, type Done, hasSendHooks, type OnSend, routeOf } from './route.ts'

/** What is to be done with the next payload of a reply. */
const awaited = new WeakMap<FastifyReply, Array<(payload: unknown, done: Done) => void>>()

/** A route's first `onSend` hook. So all others run on hits as on misses, and nothing that they do is stored. */
const firstOnSend: OnSend = (_request, reply, payload, done) => {
  // The cache that is furthest in comes first, and then each one around it.
  const take = awaited.get(reply)?.pop()
  if (take) take(payload, (_error, taken) => firstOnSend(_request, reply, taken, done))
  else done(null, payload)
}

function awaitPayload(reply: FastifyReply, take: (payload: unknown, done: Done) => void): void {
  awaited.set(reply, [...(awaited.get(reply) ?? []), take])
}

/** Fastify takes the head of a `Response` only after the hooks, but the cache has to judge it now. */
function unwrapped(payload: unknown, reply: FastifyReply): unknown {
  if (!(payload instanceof Response)) return payload
  reply.code(payload.status).headers(without(fieldsOfResponse(payload), ['connection', 'transfer-encoding']) as Headers)
  return payload.body ?? undefined
}

/**
 * Makes a held reply count as sent until the returned function is called. Otherwise Fastify would answer again when the
 * handler returns or throws. `await reply` still waits for the real end.
 */
function markSent(reply: FastifyReply): () => void {
  const prototype = Object.getPrototypeOf(reply)
  const unmarked = Object.create(prototype, { raw: { value: reply.raw }, request: { value: reply.request } })
  // biome-ignore lint/suspicious/noThenProperty: a reply is thenable already.
  const marks = { sent: true, then: prototype.then.bind(unmarked) }
  for (const [name, value] of Object.entries(marks)) Object.defineProperty(reply, name, { value, configurable: true })
  return () => {
    for (const name in marks) Reflect.deleteProperty(reply, name)
  }
}

/** A request and reply of Fastify. The handler's response is held before the `onSend` hooks, and staged after them. */
export class FastifyExchange extends NodeExchange {
  readonly #request: FastifyRequest
  readonly #reply: FastifyReply
  readonly #isHooked: boolean
  #isReleased = false
  /** Goes on to the `onSend` hooks, while a payload is held. */
  #resume: ((payload: unknown) => void) | undefined

  constructor(request: FastifyRequest, reply: FastifyReply, next: () => void, refreshed?: FastifyExchange) {
    const context = contextOf(request)
    if (context.onSend?.[0] !== firstOnSend) context.onSend = [firstOnSend, ...(context.onSend ?? [])]
    const isHooked = hasSendHooks(context, firstOnSend)
    const mount = { request: request.raw, response: reply.raw, next, route: routeOf(request, context, isHooked) }
    super(mount, refreshed, refreshed?.presets ?? reply.getHeaders())
    this.#request = request
    this.#reply = reply
    this.#isHooked = isHooked
    if (refreshed) this.#setHeaders(this.presets)
  }

  override send(answer: Reply): void {
    const reply = this.#reply
    if (this.hasForwarded && !this.#resume) {
      // The handler has written past the hooks, and so does what takes the place of its response.
      super.send(answer)
    } else if (this.#resume) {
      this.release()
      this.#substitute(answer, this.#resume)
    } else {
      this.#setHead(answer)
      // Given to `send`, a text might be serialized again.
      awaitPayload(reply, (_nothing, done) => done(null, payloadFor(answer)))
      reply.send()
    }
  }

  override async stage(answer: Reply): Promise<Staged> {
    const capture = this.capture as Capture
    const isAtRaw = new Promise((resolve) => {
      this.announce = resolve
      if (this.mount.response.destroyed) resolve(undefined)
    })
    if (this.#resume) this.#substitute(answer, this.#resume)
    await isAtRaw
    return capture.hasBegun ? this.staged(capture) : { fields: 'client-left', send: () => this.release() }
  }

  protected override again(): FastifyExchange {
    return new FastifyExchange(this.#request, this.#reply, this.mount.next, this)
  }

  protected override runHandler(): void {
    logHeaders(this.#reply, this.log)
    awaitPayload(this.#reply, (payload, done) => (this.#isReleased ? done(null, payload) : this.#hold(payload, done)))
    this.mount.next()
  }

  protected override release(): void {
    this.#isReleased = true
    super.release()
  }

  protected override liveOf(capture: Capture): Live {
    this.#isReleased = true
    return { ...super.liveOf(capture), obstacle: 'direct-write' }
  }

  #hold(given: unknown, done: Done): void {
    const reply = this.#reply
    const payload = payloadOf(unwrapped(given, reply))
    const status = reply.statusCode
    const headers = copyOf(reply.getHeaders())
    const clientLeft = new Promise((resolve) => reply.raw.once('close', resolve))
    const unmark = markSent(reply)
    const resume = (taken: unknown) => {
      unmark()
      this.restoreConditions()
      done(null, taken)
    }
    this.#resume = resume
    this.announce({
      status,
      statusText: (reply.raw.req.httpVersionMajor === 1 && reply.raw.statusMessage) || '',
      ...this.log.changes(fieldsOf(this.presets), fieldsOf(headers), status),
      form: payload.form,
      isProvisional: this.#isHooked && payload.form !== 'stream',
      read: (limit) => payload.read(limit, Number(headers['content-length'] ?? Number.NaN), clientLeft),
      pass: (fields) => {
        this.release()
        this.#setHeaders({ ...headers, ...fields })
        reply.code(status)
        resume(payload.whole())
      },
      discard: payload.discard,
    })
  }

  #substitute(answer: Reply, resume: (payload: unknown) => void): void {
    this.#setHeaders(this.presets)
    this.#setHead(answer)
    // For `undefined`, Fastify would keep the handler's payload.
    resume(payloadFor(answer) ?? null)
  }

  #setHead({ status, statusText, fields, removed = [] }: Reply): void {
    const reply = this.#reply
    for (const name of removed) reply.removeHeader(name)
    if (fields['set-cookie']) reply.removeHeader('set-cookie')
    reply.headers(fields as Headers)
    // `code` refuses a status over 599.
    reply.raw.statusCode = status
    if (reply.raw.req.httpVersionMajor === 1) reply.raw.statusMessage = statusText
  }

  /** Leaves the reply with exactly these. */
  #setHeaders(headers: Headers): void {
    const reply = this.#reply
    for (const name in reply.getHeaders()) if (!(name in headers) || name === 'set-cookie') reply.removeHeader(name)
    reply.headers(copyOf(headers))
  }
}
