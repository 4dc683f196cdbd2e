export const SOURCE_FAILURE = new Error('The source failed')
const EXPECTED_CODES = ['LOAD_TIMEOUT', 'SAVE_TIMEOUT', 'QUEUE_FAILED']

/** Records calls for the checker. */
export class Recorder {
  history = { reads: [], changes: [], unfinished: new Set() }
  #world

  constructor(world) {
    this.#world = world
  }

  /** An error that is not expected stays unhandled, and ends the run. */
  async track(process, call) {
    const record = { process, began: this.#world.stamp() }
    this.history.unfinished.add(record)
    await call().catch((error) => {
      if (error !== SOURCE_FAILURE && !EXPECTED_CODES.includes(error.code)) throw error
    })
    this.history.unfinished.delete(record)
  }

  async change(process, change, call) {
    this.history.changes.push(Object.assign(change, { process, began: this.#world.stamp() }))
    const { confirmed } = await call()
    if (process.isDead) return
    change.ended = this.#world.stamp()
    if (confirmed) change.confirmed = change.ended
  }

  /** What a process has replayed counts as confirmed from now on. */
  confirmReplayed(process) {
    for (const change of this.history.changes) {
      if (change.process === process && change.ended) change.confirmed ??= this.#world.stamp()
    }
  }
}
