import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const start = fileURLToPath(new URL('../start.mjs', import.meta.url))

test('start.mjs prints where the shop runs, and Ctrl-C stops all of it', async () => {
  const env = { ...process.env, STORE_TIMEOUT: '2s' }
  const child = spawn(process.execPath, [start], { env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.kill()
    await closed
  })
  let output = ''
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk
      if (output.includes('Ctrl-C')) resolve()
    })
    closed.then(() => reject(new Error(output)))
  })
  for (const url of output.match(/runs at (\S+) and (\S+)\./).slice(1)) {
    expect(await (await fetch(`${url}/products/1`)).json()).toMatchObject({ priceCents: 100 })
  }

  // A terminal signals the whole process group.
  process.kill(-child.pid, 'SIGINT')
  expect(await closed).toEqual([0, null])
  expect(output.match(/Stopped, with 0 invalidations unconfirmed and 0 writes unsaved/g)).toHaveLength(2)
  const ports = new Set(output.match(/(?<=127\.0\.0\.1:|redis-cli -p )\d+/g))
  expect(ports.size).toBe(4)
  for (const port of ports) await expect(once(connect(Number(port), '127.0.0.1'), 'connect')).rejects.toThrow()
})
