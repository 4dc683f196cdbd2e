// Runs worker.mjs in workerd, bundled as Wrangler would. The arguments are compatibility flags.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'

const { outputFiles } = await build({
  entryPoints: ['worker.mjs'],
  bundle: true,
  format: 'esm',
  conditions: ['workerd', 'worker', 'browser'],
  write: false,
})
const workerd = new Miniflare({
  modules: true,
  script: outputFiles[0].text,
  compatibilityDate: '2026-04-01',
  compatibilityFlags: process.argv.slice(2),
  host: '127.0.0.1',
  // Or Miniflare downloads a sample of `request.cf`.
  cf: false,
  telemetry: { enabled: false },
})

/** Each call is a request of its own. */
async function call(route, body = {}) {
  const init = { method: 'POST', body: JSON.stringify(body), signal: AbortSignal.timeout(30_000) }
  const response = await workerd.dispatchFetch(new URL(route, await workerd.ready), init)
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}

async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    assert.ok(tries < 500, `Gave up waiting for ${holds}`)
    await sleep(10)
  }
}

const count = async (name) => (await call('state'))[name]
const reset = (isHeld = false) => call('state', { row: 'old', loads: 0, calls: 0, isHeld })

try {
  assert.equal(await call('cases'), 'done')

  // One request fills, the next hits, and a third invalidates.
  assert.equal(await call('read', { key: 'hit' }), 'old')
  await call('state', { row: 'new' })
  assert.equal(await call('read', { key: 'hit' }), 'old')
  assert.equal(await count('loads'), 1)
  await call('invalidate')
  assert.equal(await call('read', { key: 'hit' }), 'new')

  // Three requests share one load.
  await reset(true)
  const sharing = Promise.all([1, 2, 3].map(() => call('read', { key: 'shared' })))
  await until(async () => (await count('calls')) === 3)
  await call('state', { isHeld: false })
  assert.deepEqual(await sharing, ['old', 'old', 'old'])
  assert.equal(await count('loads'), 1)

  // One request's invalidation beats the slow loader of another.
  await reset(true)
  const slow = call('read', { key: 'race' })
  await until(async () => (await count('loads')) === 1)
  await call('state', { row: 'new' })
  await call('invalidate')
  await call('state', { isHeld: false })
  assert.equal(await slow, 'old')
  assert.equal(await call('read', { key: 'race' }), 'new')

  // A load that died with its request holds up others for `maxWait` at most.
  await reset()
  await call('abandon', { key: 'abandoned' })
  assert.equal(await call('read', { key: 'abandoned' }), 'old')

  await call('close')
  await assert.rejects(call('read', { key: 'hit' }), /CLOSED/)
  console.log('done')
} finally {
  await workerd.dispose()
}
