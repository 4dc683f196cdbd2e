import type { LoadContext } from '@freshet/core'
import type { Integration } from '@freshet/core/adapter'
import { decodeTags, TAG_FIELD } from '../cache-headers.ts'
import type { Answers } from './answers.ts'
import { type Conditions, type Exchange, fieldIn, type Head, type Live } from './exchange.ts'
import { type Identity, mayShare } from './identity.ts'
import type { Settings } from './options.ts'
import { policyOf } from './policy.ts'
import { bodyOf, endToEnd, etagOf, revalidated, type Stored, toBase64, variantOf, variesBy } from './stored.ts'

/** How long a stale response is kept for its validator. */
const KEPT_FOR_REVALIDATION = 3_600_000

export interface TripParts {
  readonly exchange: Exchange
  readonly identity: Identity
  readonly integration: Integration
  readonly settings: Omit<Settings<never>, 'tagsFor' | 'user' | 'segment'>
  readonly answers: Answers
  /** The stored response that this request could not use as it is. */
  readonly previous: { readonly stored: Stored; readonly staleFor: number } | undefined
  /** For Cache-Status: why the request goes to the handler. */
  readonly reason: string
}

/** Runs the handler, and gives its response with the tags that it gathers. */
export function runHandler(
  parts: Pick<TripParts, 'exchange' | 'integration'>,
  tags: readonly string[],
  conditions?: Conditions,
) {
  const { exchange, integration } = parts
  const run = integration.collectTags(async () => {
    integration.addTags(tags)
    const live = await exchange.forward(conditions)
    integration.addTags(decodeTags(fieldIn(live.fields, TAG_FIELD)))
    return live
  })
  return { response: run.result, tags: run.tags }
}

/** One request's way to the handler and back, which may leave a response to store. */
export class Trip {
  /** Ends the response. The body waits for the store, so that the client's next request is a hit. */
  finish: (() => void) | undefined
  /** What the handler threw. */
  failure: { readonly error: unknown } | undefined
  hasRun = false
  readonly #parts: TripParts

  constructor(parts: TripParts) {
    this.#parts = parts
  }

  /** The loader. Without a `load`, nothing will be stored. */
  readonly run = async (load?: LoadContext): Promise<Stored | undefined> => {
    const { identity, integration, previous } = this.#parts
    const fields = previous?.stored.fields ?? {}
    const conditions = {
      'if-none-match': fieldIn(fields, 'etag'),
      'if-modified-since': fieldIn(fields, 'last-modified'),
    }
    const sentAt = integration.now()
    this.hasRun = true
    try {
      const { response, tags } = runHandler(this.#parts, identity.tags.slice(1), conditions)
      const live = await response
      const isError = live.status >= 500
      if (isError && this.#answerStale(`fwd-status=${live.status}`)) live.discard()
      const stored = this.finish ? undefined : await this.#take(live, tags, sentAt, load)
      // What a user gets, or an error, says nothing against what is stored for the others.
      if (!stored && (isError || identity.needsPublic)) load?.skip()
      return stored
    } catch (error) {
      if (!this.#answerStale('detail=error')) this.failure = { error }
      return void load?.skip()
    }
  }

  async #take(live: Live, tags: ReadonlySet<string>, sentAt: number, load: LoadContext | undefined) {
    const { exchange, identity, integration, settings, answers, previous, reason } = this.#parts
    const confirmed = live.status === 304 ? previous?.stored : undefined
    const head: Head = confirmed ? revalidated(confirmed, live) : live
    const now = integration.now()
    const allowed = load && policyOf(head, settings, sentAt, now)
    const policy = allowed && mayShare(identity, allowed) ? allowed : undefined
    const body = confirmed ? bodyOf(confirmed) : policy && (await live.read(settings.maxBodyBytes))
    const status = `fwd=${reason}; fwd-status=${live.status}`
    if (!body) return void answers.passIfModified(live, tags, status)

    live.discard()
    // A handler that answers 304 may not have made the reads that gave the tags.
    if (confirmed) integration.addTags(confirmed.tags, true)
    const stored: Stored = {
      status: head.status,
      statusText: head.statusText,
      fields: { date: new Date(now).toUTCString(), ...endToEnd(head.fields) },
      policy: policy ?? (confirmed as Stored).policy,
      body: confirmed?.body ?? toBase64(body),
      vary: variantOf(variesBy(head.fields), exchange),
      madeEtag: head.status === 200 && !head.fields.etag ? (confirmed?.madeEtag ?? (await etagOf(body))) : null,
      tags: [...new Set([...tags, ...(confirmed?.tags ?? [])])],
    }
    const sent = answers.begin(stored, policy ? now - policy.bornAt : 0, policy ? `${status}; stored` : status, body)
    this.finish = sent.end
    // Session middleware around the cache sets its cookie only as the head goes out.
    if (!policy || sent.isPersonal()) return undefined
    const left = policy.bornAt + policy.lifetime - now
    const canRevalidate = head.fields.etag !== undefined || head.fields['last-modified'] !== undefined
    const kept = Math.max(policy.staleWhileRevalidate, policy.staleIfError, canRevalidate ? KEPT_FOR_REVALIDATION : 0)
    load?.setTtl(Math.max(0, left), kept)
    return stored
  }

  #answerStale(detail: string): boolean {
    const { previous, answers, integration, reason } = this.#parts
    if (!previous) return false
    const { stored, staleFor } = previous
    if (Math.max(staleFor, 0) >= stored.policy.staleIfError) return false
    this.finish = answers.begin(stored, integration.now() - stored.policy.bornAt, `fwd=${reason}; ${detail}`).end
    return true
  }
}
