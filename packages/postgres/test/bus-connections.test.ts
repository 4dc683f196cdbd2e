import { postgresBus } from '@freshet/postgres'
import { expect, test } from 'vitest'
import { blockEventLoop, handshakeTests, openBus, runScript } from '#support/connections'
import { sharedPostgres, testPool } from '#support/postgres'
import { startRelay } from '#support/relay'

const postgres = sharedPostgres()

handshakeTests({
  start: () => postgres,
  open: (port) => openBus(postgresBus({ ...postgres.config, port })),
  sockets: 2,
})

test("a blocked event loop sets off none of the pool's own timers", async () => {
  const relay = await startRelay(postgres.port)
  const pool = testPool({ ...postgres.config, port: relay.port, connectionTimeoutMillis: 20, query_timeout: 20 })
  const { call, host } = openBus(postgresBus(pool))
  for (const pause of [1200, 100]) {
    const publishing = call()
    for (let step = 0; step < 5; step++) await null
    blockEventLoop(pause)
    await publishing
  }
  expect([host.onMessage.mock.calls, host.onGap.mock.calls]).toEqual([[['word'], ['word']], []])
})

test('the password that a pool hides is used', async () => {
  const passwords = []
  const pool = testPool({ ...postgres.config, password: 'secret' })
  pool.Client = class extends pool.Client {
    constructor(config) {
      super(config)
      passwords.push(this.password)
    }
  }
  await openBus(postgresBus(pool)).call()
  expect(passwords).toEqual(['secret', 'secret'])
})

test('a script that never closes its cache ends while a handshake is unanswered', async () => {
  const relay = await startRelay(postgres.port)
  relay.hold()
  const config = JSON.stringify({ ...postgres.config, port: relay.port, connectionTimeoutMillis: 600_000 })
  const options = `{ stores: [memoryStore()], bus: postgresBus(${config}) }`
  expect(await runScript(`import { postgresBus } from '@freshet/postgres'`, options)).toBe('loaded')
})
