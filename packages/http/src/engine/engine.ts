import type { Scope } from '@freshet/core'
import { failure, type Integration, integrationOf, NEVER_STALE } from '@freshet/core/adapter'
import { Answers } from './answers.ts'
import { type Directives, parseDirectives } from './directives.ts'
import { type Exchange, fieldIn } from './exchange.ts'
import { audienceOf, type Identity, identityOf, MAX_KEY_LENGTH, mayShare, urlTag } from './identity.ts'
import { type HttpCacheOptions, resolveOptions, type Settings } from './options.ts'
import { usability } from './policy.ts'
import { isVariantFor, type Stored, variantOf } from './stored.ts'
import { runHandler, Trip, type TripParts } from './trip.ts'

const LOADING = { ...NEVER_STALE, inheritTags: true, notFoundTtl: 0, jitter: 0 }
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE'])
const FOR_THE_HANDLER = ['if-match', 'if-unmodified-since', 'upgrade']
const MAX_PASSING_KEYS = 1000

/** One request, with the variant that it would get. */
interface Visit extends TripParts {
  readonly key: string
  readonly directives: Directives
}

/** A shared cache by RFC 9111, on a Freshet cache. Leases, coalescing and tags are core's. */
export class Engine<Request> {
  readonly #cache: Scope
  readonly #integration: Integration
  readonly #settings: Settings<Request>
  readonly #revalidating = new Set<string>()
  readonly #loading = new Set<string>()
  /** Keys for which requests waited in vain. Until one is stored, nobody waits for a load of them again. */
  readonly #passing = new Set<string>()

  constructor(cache: Scope, options: HttpCacheOptions<Request>) {
    this.#integration = integrationOf(cache)
    this.#cache = cache
    this.#settings = resolveOptions(options)
  }

  /** Rejects with what the handler or an option's function threw. */
  async respond(exchange: Exchange, request: Request): Promise<void> {
    const [settings, integration] = [this.#settings, this.#integration]
    if (exchange.method !== 'GET' && exchange.method !== 'HEAD') return this.#respondToWrite(exchange)
    const audience = settings.user || settings.segment ? await audienceOf(request, settings) : undefined
    const identity = identityOf(exchange, request, settings, audience)
    const answers = new Answers(exchange, settings.cdn, typeof audience?.user === 'string')
    const isPartial = exchange.method === 'HEAD' || exchange.field('range') !== undefined
    const directives = this.#directivesOf(exchange)
    const isOurs =
      !exchange.isPersonal &&
      !directives.has('no-store') &&
      FOR_THE_HANDLER.every((name) => exchange.field(name) === undefined)
    // A cache that is closed, or refuses the key, is only a slow cache.
    const lookup = isOurs && (await this.#lookUp(exchange, identity).catch(() => {}))
    if (!lookup) return this.#pass(exchange, identity, answers, 'bypass')

    const { key, found } = lookup
    const stored = found?.value as Stored | undefined
    let [previous, reason]: [Visit['previous'], string] = [undefined, key === identity.key ? 'uri-miss' : 'vary-miss']
    if (found && stored && mayShare(identity, stored.policy)) {
      const age = integration.now() - stored.policy.bornAt
      const staleFor = Math.max(found.staleFor, age - stored.policy.lifetime)
      const use = usability(stored.policy, age, staleFor, directives)
      previous = { stored, staleFor }
      reason = use === 'refused' ? 'request' : 'stale'
      const repeat = use === 'revalidating' && !exchange.isRepeat ? exchange.repeat : undefined
      if (use === 'usable' || repeat) {
        found.use()
        answers.begin(stored, age, `hit; ttl=${Math.floor(-staleFor / 1000)}`).end()
        if (repeat && !isPartial) this.#revalidate(key, repeat)
        return
      }
    }
    if (directives.has('only-if-cached')) return answers.unavailable()
    if (isPartial || (stored && !previous))
      return this.#pass(exchange, identity, answers, stored && !previous ? 'bypass' : reason)
    return this.#fetch({ exchange, identity, integration, settings, answers, previous, reason, key, directives })
  }

  report(code: 'LOAD_FAILED' | 'STORE_FAILED', message: string, cause: unknown): void {
    this.#integration.report(failure(code, message, cause))
  }

  /** The URL's key holds the first variant, whose `Vary` says how the keys of the others are made. */
  async #lookUp(exchange: Exchange, { key, tags }: Identity) {
    if (key.length > MAX_KEY_LENGTH) return undefined
    const first = await this.#integration.find(key, tags)
    if (!first || isVariantFor(first.value as Stored, exchange)) return { key, found: first }
    const names = (first.value as Stored).vary.map(([name]) => name)
    const variant = JSON.stringify(variantOf(names, exchange))
    if (variant.length > MAX_KEY_LENGTH) return undefined
    const other = await this.#integration.find(key + variant, tags)
    return { key: key + variant, found: other && isVariantFor(other.value as Stored, exchange) ? other : undefined }
  }

  async #fetch(visit: Visit): Promise<void> {
    const { exchange, identity, integration, answers, previous, key, directives, reason } = visit
    const trip = new Trip(visit)
    const options = { ...LOADING, tags: identity.tags }
    const isForced = previous !== undefined && previous.staleFor < 0
    const mustNotWait = this.#passing.has(key) && this.#loading.has(key)
    let shared: Stored | undefined
    if (!mustNotWait) {
      this.#loading.add(key)
      const loading = isForced
        ? integration.reload(key, trip.run, options)
        : this.#cache.getOrSet(key, trip.run, options)
      shared = (await loading.catch((cause) => this.report('STORE_FAILED', 'Caching a response failed', cause))) as
        | Stored
        | undefined
      this.#loading.delete(key)
      if (shared) this.#passing.delete(key)
    }

    if (!trip.hasRun) {
      const age = shared ? integration.now() - shared.policy.bornAt : 0
      const fits = shared && isVariantFor(shared, exchange) && mayShare(identity, shared.policy)
      if (shared && fits && usability(shared.policy, age, age - shared.policy.lifetime, directives) === 'usable') {
        return answers.begin(shared, age, `fwd=${reason}; collapsed`).end()
      }
      if (!shared && this.#passing.add(key).size > MAX_PASSING_KEYS) this.#passing.clear()
      await trip.run()
    }
    if (trip.failure) throw trip.failure.error
    trip.finish?.()
  }

  #revalidate(key: string, repeat: () => Promise<unknown>): void {
    if (this.#revalidating.has(key)) return
    this.#revalidating.add(key)
    void repeat()
      .catch((cause) => this.report('LOAD_FAILED', 'Revalidating a response failed', cause))
      .finally(() => this.#revalidating.delete(key))
  }

  async #pass(exchange: Exchange, identity: Identity, answers: Answers, reason: string): Promise<void> {
    const { response, tags } = runHandler({ exchange, integration: this.#integration }, identity.tags.slice(1))
    const live = await response
    answers.pass(live, tags, `fwd=${reason}; fwd-status=${live.status}`)
  }

  /** A successful unsafe request invalidates its URL, and those on its origin that it points to, before it is answered. */
  async #respondToWrite(exchange: Exchange): Promise<void> {
    const { method, origin, target } = exchange
    const live = await exchange.forward()
    if (!SAFE_METHODS.has(method) && live.status < 400) {
      const pointedTo = ['location', 'content-location'].flatMap((name) => {
        const reference = fieldIn(live.fields, name)
        const url =
          reference !== undefined && URL.canParse(reference, origin + target)
            ? new URL(reference, origin + target)
            : undefined
        return url && origin.endsWith(`//${url.host}`) ? urlTag(origin, url.pathname) : []
      })
      const report = (cause: unknown) => this.report('STORE_FAILED', 'Invalidating a URL failed', cause)
      await this.#cache.invalidateTags([urlTag(origin, target), ...pointedTo]).catch(report)
    }
    new Answers(exchange).pass(live, [], 'fwd=method')
  }

  #directivesOf(exchange: Exchange): Directives {
    if (this.#settings.ignoreRequestDirectives) return parseDirectives(undefined)
    return parseDirectives(
      exchange.field('cache-control') ?? (exchange.field('pragma') === 'no-cache' ? 'no-cache' : undefined),
    )
  }
}
