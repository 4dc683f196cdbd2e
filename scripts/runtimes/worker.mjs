import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { runCases, sleep } from './cases.mjs'

// At module scope workerd forbids timers and random numbers.
const cache = createCache({ stores: [memoryStore()], maxWait: '2s' })
const state = { row: 'old', loads: 0, calls: 0, isHeld: false }

async function load() {
  const { row } = state
  state.loads++
  do await sleep(5)
  while (state.isHeld)
  return row
}

const routes = {
  cases: runCases,
  state: (changes) => Object.assign(state, changes),
  read({ key, ...options }) {
    state.calls++
    return cache.getOrSet(key, load, { tags: ['rows'], ...options })
  },
  invalidate: () => cache.invalidateTags(['rows']),
  /** Answers while its load is running. workerd then drops the load's timers, so it never settles. */
  async abandon({ key }) {
    void cache.getOrSet(key, () => sleep(60_000))
    await sleep(5)
    return null
  },
  close: () => cache.close(),
}

export default {
  async fetch(request) {
    try {
      return Response.json(await routes[new URL(request.url).pathname.slice(1)](await request.json()))
    } catch (error) {
      return new Response(`${error.code} ${error.stack}`, { status: 500 })
    }
  },
}
