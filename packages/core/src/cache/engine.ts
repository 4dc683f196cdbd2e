import { closedError } from '../errors.ts'
import { Stack } from '../levels/stack.ts'
import { Writer } from '../levels/writer.ts'
import { Reader } from '../loading/reader.ts'
import type { Settings } from '../options/cache-options.ts'
import { Monitor } from '../support/monitor.ts'
import type { CloseReport } from './types.ts'

/** The working parts of one cache, which all of its scopes share. */
export class Engine {
  readonly stack: Stack
  readonly reader: Reader
  readonly writer: Writer
  #closing: Promise<CloseReport> | undefined

  constructor(settings: Settings) {
    this.stack = new Stack(settings, new Monitor())
    this.reader = new Reader(this.stack)
    this.writer = new Writer(this.stack)
  }

  checkOpen(): void {
    if (this.#closing) throw closedError()
  }

  close(): Promise<CloseReport> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  async #close(): Promise<CloseReport> {
    await Promise.all([this.reader.close(), this.writer.idle()])
    await this.stack.close()
    this.reader.stopWaiting()
    const { unconfirmed } = this.stack.courier
    if (unconfirmed > 0) {
      this.stack.monitor.warn(`The cache closed with ${unconfirmed} unconfirmed invalidations, which are now lost.`)
    }
    return { unconfirmed }
  }
}
