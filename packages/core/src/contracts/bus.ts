import type { Closable, Host, Progress } from './store.ts'

/** The cache, as a bus sees it. */
export interface BusHost extends Host {
  /** Takes each message published on the channel, the cache's own included. */
  onMessage(message: string): void
  /** Call it when messages may have been missed, before any later heartbeat resolves. */
  onGap(): void
}

/** One cache's place on a channel. */
export interface BusChannel extends Closable {
  /** Resolves once every subscriber is bound to get the message or to hear of a gap. */
  publish(message: string): Promise<void>
  /**
   * Resolves once the cache is subscribed and has been given each message that was published before this call, or a
   * gap in its place. The first call, and the first after a gap, is the time to subscribe.
   */
  heartbeat(): Promise<void>
  /** For a bus on a network. */
  progress?(): Progress
}

/** Carries invalidations to the other processes, so that they can trust what they keep in memory. */
export interface Bus {
  open(channel: string, host: BusHost): BusChannel
}
