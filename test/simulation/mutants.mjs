import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tempFolder } from '../../test-support/process.mjs'

const BUILT_CORE = new URL('../../packages/core/dist/', import.meta.url)

/** For each check of the protocol: its text in the built core, what takes it out, and what goes wrong then. */
export const MUTATIONS = {
  lease: ['client.swap(this.#key, expected, record, until)', 'client.write(this.#key, record, until)'],
  mark: ['markIn(results[index])?.token !== stamps[index]?.token', 'false'],
  promotion: ['this.log.entryChangedSince(unchangedSince,', 'false && (unchangedSince,'],
  epoch: ['epoch?.token === captured.token', 'true'],
  history: ['wanted.has(view.getInt32(at, true))', 'false'],
  joining: ['memory.lagGuard.isWithinLag(startedAt, now) ?', 'true ?'],
  lag: ['now - since < this.#maxLag', 'true'],
  writers: ['authority && result !== "stored"', 'false'],
  pending: ['outbox.pendingWriteOf(id)', 'undefined'],
  held: ['saves.filter(({ isHeld }) => !isHeld)', 'saves', 'a superseded write reached the source'],
  trial: ['wins < WINS_TO_CONVICT', 'false', 'a good write became a dead letter'],
  backlog: ['this.#backlog.has(key) ? void 0 : this.#shardOf(key)?.read', 'this.#shardOf(key)?.read'],
}

/** The built core, with one check taken out if `without` names one. */
export async function loadCore(without) {
  if (without === undefined) return import(new URL('index.mjs', BUILT_CORE))
  const folder = tempFolder()
  try {
    cpSync(BUILT_CORE, folder.path, { recursive: true })
    const file = join(folder.path, 'index.mjs')
    const [check, replacement] = MUTATIONS[without]
    const parts = readFileSync(file, 'utf8').split(check)
    if (parts.length !== 2) throw new Error(`The ${without} check has changed. Update its text in mutants.mjs.`)
    writeFileSync(file, parts.join(replacement))
    return await import(pathToFileURL(file))
  } finally {
    folder.remove()
  }
}
