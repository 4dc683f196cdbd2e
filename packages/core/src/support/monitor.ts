import { type CacheError, describe, failure } from '../errors.ts'
import type { CacheEvents, CacheStats } from './events.ts'

type Listener = (event: never) => unknown

export interface LevelCounter {
  readonly name: string
  hits: number
  errors: number
}

/** Counts what happens and tells the listeners. */
export class Monitor {
  /** Spares a hit the lookup and the event object. */
  #hitsAreHeard = false
  readonly #listeners = new Map<keyof CacheEvents, Set<Listener>>()
  readonly #levels: LevelCounter[] = []
  readonly #counts = {
    misses: 0,
    stale: 0,
    loads: 0,
    rejectedFills: 0,
    bypassed: 0,
    audits: 0,
    mismatches: 0,
    errors: 0,
  }

  /** Call it for each level, fastest first. */
  addLevel(name: string): LevelCounter {
    const counter = { name, hits: 0, errors: 0 }
    this.#levels.push(counter)
    return counter
  }

  on(name: keyof CacheEvents, listener: Listener): void {
    this.#listeners.set(name, new Set(this.#listeners.get(name)).add(listener))
    if (name === 'hit') this.#hitsAreHeard = true
  }

  off(name: keyof CacheEvents, listener: Listener): void {
    const remaining = new Set(this.#listeners.get(name))
    remaining.delete(listener)
    if (remaining.size > 0) this.#listeners.set(name, remaining)
    else this.#listeners.delete(name)
    this.#hitsAreHeard = this.#listeners.has('hit')
  }

  isHeard(name: keyof CacheEvents): boolean {
    return this.#listeners.has(name)
  }

  emit<Name extends keyof CacheEvents>(name: Name, event: CacheEvents[Name]): void {
    const listeners = this.#listeners.get(name)
    if (listeners === undefined) return
    const report = (cause: unknown) => {
      if (name !== 'error') this.error(failure('CALLBACK_FAILED', `A listener for "${name}" failed`, cause))
    }
    for (const listener of listeners) {
      try {
        const result = listener(event as never)
        if (result !== undefined) Promise.resolve(result).catch(report)
      } catch (cause) {
        report(cause)
      }
    }
  }

  hit(key: string, level: LevelCounter): void {
    level.hits++
    if (this.#hitsAreHeard) this.emit('hit', { key, level: level.name })
  }

  miss(key: string): void {
    this.#counts.misses++
    this.emit('miss', { key })
  }

  stale(key: string, reason: CacheEvents['stale']['reason']): void {
    this.#counts.stale++
    this.emit('stale', { key, reason })
  }

  loadStarted(): void {
    this.#counts.loads++
  }

  rejectedFill(key: string): void {
    this.#counts.rejectedFills++
    this.emit('rejectedFill', { key })
  }

  bypass(event: CacheEvents['bypass']): void {
    this.#counts.bypassed++
    this.emit('bypass', event)
  }

  audited(mismatch: CacheEvents['mismatch'] | undefined): void {
    this.#counts.audits++
    if (!mismatch) return
    this.#counts.mismatches++
    if (this.isHeard('mismatch')) this.emit('mismatch', mismatch)
    else if (this.#counts.mismatches === 1) {
      this.warn(`The cached ${describe(mismatch.key)} differs from its source. To see all, use cache.on('mismatch').`)
    }
  }

  error(error: CacheError, level?: LevelCounter): void {
    this.#counts.errors++
    if (level) level.errors++
    if (this.#listeners.has('error')) this.emit('error', error)
    else if (this.#counts.errors === 1)
      console.warn(`[freshet] ${error.message} (to see all errors, use cache.on('error'))`)
  }

  readonly warn = (message: string): void => {
    if (this.#listeners.has('warning')) this.emit('warning', { message })
    else console.warn(`[freshet] ${message}`)
  }

  stats(): Omit<CacheStats, 'unconfirmed'> {
    const hits = this.#levels.reduce((sum, level) => sum + level.hits, 0)
    let unanswered = hits + this.#counts.misses
    const levels = this.#levels.map((level) => {
      unanswered -= level.hits
      return { ...level, misses: unanswered }
    })
    return { hits, ...this.#counts, levels }
  }
}
