import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { promisify } from 'node:util'
import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test, vi } from 'vitest'
import { times } from './gates.mjs'
import { startRelay } from './relay.mjs'

const MIB = 1024 * 1024

/** With this timeout, a connection may be silent for a second. */
const hostOf = () => ({ timeout: 250, onRollback: vi.fn(), onGap: vi.fn(), onMessage: vi.fn(), warn() {} })

/** Opens a store as a cache does. */
export function openStore(store) {
  const host = hostOf()
  const { close } = store.open(host)
  onTestFinished(close)
  return { store, host, close, call: () => store.read(['key']), progress: () => store.progress(store.shardOf?.('key')) }
}

/** Opens a bus as a cache does. */
export function openBus(bus) {
  const host = hostOf()
  const channel = bus.open('channel', host)
  onTestFinished(() => channel.close())
  return { channel, host, close: channel.close, call: () => channel.publish('word'), progress: channel.progress }
}

/** Connections go by intervals alone, so `pass` is then the only thing that moves their time. */
export const stopTime = () => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })

/** Unlike `eventually`, it leaves fake timers where they are. */
export async function until(isMet) {
  const deadline = Date.now() + 30_000
  while (!isMet()) {
    if (Date.now() > deadline) throw new Error(`Never met: ${isMet}`)
    await new Promise((resolve) => setTimeout(resolve, 2))
  }
}

/** Moves the time of the connections on, with turns of the event loop in between for their sockets. */
export async function pass(milliseconds) {
  for (let passed = 0; passed < milliseconds; passed += 250) {
    for (let turn = 0; turn < 5; turn++) await nextTurn()
    vi.advanceTimersByTime(250)
  }
}

export const blockEventLoop = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)

/** Calls on through an outage, as a cache does. */
export async function keepCalling(call, milliseconds) {
  for (let passed = 0; passed < milliseconds; passed += 250) {
    call().catch(() => {})
    await pass(250)
  }
}

/** A port that answers no TCP connect, as behind a firewall: its listener is stuck, and its backlog full. */
export async function unansweredPort() {
  const listener = `const server = require('node:net').createServer()
    server.listen({ port: 0, host: '127.0.0.1', backlog: 1 }, () => {
      require('node:worker_threads').parentPort.postMessage(server.address().port)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
    })`
  const worker = new Worker(listener, { eval: true })
  const [port] = await once(worker, 'message')
  const fillers = times(4, () => connect(port, '127.0.0.1').on('error', () => {}))
  onTestFinished(async () => {
    for (const socket of fillers) socket.destroy()
    await worker.terminate()
  })
  return port
}

/** Runs a script on the built packages that makes one call and never closes its cache. Gives what it printed. */
export async function runScript(imports, cacheOptions) {
  const script = `import { createCache } from '@freshet/core'
    import { memoryStore } from '@freshet/memory'
    ${imports}
    const cache = createCache(${cacheOptions})
    cache.on('error', () => {})
    console.log(await cache.getOrSet('a', () => 'loaded'))`
  const built = script.replaceAll(/@freshet\/(\w+)/g, './packages/$1/dist/index.mjs')
  const options = { cwd: new URL('..', import.meta.url), timeout: 50_000 }
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', built], options)
  return stdout.trim()
}

/**
 * What every adapter does about handshakes. `start` gives a server, `open` what `openStore` or `openBus` gives for a
 * port and that server, and `sockets` is how many of them one attempt makes.
 */
export function handshakeTests({ start, open, sockets = 1 }) {
  const attempt = (number) => times(sockets, (index) => (number - 1) * sockets + index + 1)

  async function behindRelay(mode) {
    const server = await start()
    const relay = await startRelay(server.port)
    relay[mode]()
    stopTime()
    return { relay, ...open(relay.port, server) }
  }

  test('the first call waits for a handshake of 2.5 s, and progress says so', async () => {
    const { relay, call, progress } = await behindRelay('hold')
    const first = call()
    await until(() => relay.accepted === sockets)
    await pass(2500)
    expect(progress().isConnecting).toBe(true)
    relay.release(...attempt(1))
    await first
    const { bytesReceived } = progress()
    await call()
    expect(progress().isConnecting).toBe(false)
    expect(progress().bytesReceived).toBeGreaterThan(bytesReceived)
    await until(() => relay.open.length === 1)
  })

  test('a reconnect may take 9.5 s, is no first connection, and has few attempts beside it', async () => {
    const { relay, call, progress } = await behindRelay('restore')
    await call()
    relay.silence()
    relay.hold()
    const lost = expect(call()).rejects.toThrow('silent')
    await pass(1250)
    await lost
    call().catch(() => {})
    await until(() => relay.accepted === 2 * sockets)
    await keepCalling(call, 9500)
    await until(() => relay.open.length <= 4 * sockets)
    expect(progress().isConnecting).toBe(false)
    const last = call()
    relay.release(...attempt(2))
    await last
  })

  test('a handshake that is never answered delays the recovery by a second at most', async () => {
    const { relay, call } = await behindRelay('silence')
    const first = call()
    await until(() => relay.accepted === sockets)
    relay.restore()
    await pass(1000)
    await first
  })

  test('the first connection has failed after 10 s, or when it is refused', async () => {
    const { relay, call, progress } = await behindRelay('silence')
    await keepCalling(call, 10_500)
    expect(progress().isConnecting).toBe(false)
    relay.cut()
    const refused = open(relay.port, await start())
    await expect(refused.call()).rejects.toThrow()
    const again = refused.call().catch(() => {})
    expect(refused.progress().isConnecting).toBe(false)
    await again
  })

  test('close ends every attempt, and leaves no timer', async () => {
    const { relay, call, close } = await behindRelay('hold')
    const first = expect(call()).rejects.toThrow('closed')
    await until(() => relay.accepted === sockets)
    await pass(1000)
    await until(() => relay.accepted === 2 * sockets)
    await close()
    await first
    expect(vi.getTimerCount()).toBe(0)
    await until(() => relay.open.length === 0)
  })
}

/** What every store does about large values. `start` gives a server that takes them. */
export function transferTests({ start, storeAt }) {
  const writeOf = (size) => [{ key: 'key', value: new Uint8Array(size), ttl: 60_000 }]

  async function connected() {
    const relay = await startRelay((await start()).port)
    stopTime()
    const opened = openStore(storeAt(relay.port))
    await opened.call()
    return { relay, ...opened }
  }

  test('a write that lies in buffers on its way gets time for its size', async () => {
    const { relay, store } = await connected()
    const link = relay.throttle('client')
    const writing = store.write(writeOf(2 * MIB))
    await pass(4000)
    link.end()
    expect([(await writing)[0] instanceof Error, relay.accepted]).toEqual([false, 1])
  })

  test('an upload may take any time while it advances', async () => {
    const { relay, store } = await connected()
    const link = relay.throttle('client')
    const writing = store.write(writeOf(60 * MIB))
    for (let step = 0; step < 3; step++) {
      await pass(8000)
      await link.pass(12 * MIB)
    }
    link.end()
    await writing
    expect(relay.accepted).toBe(1)
  })

  test('a large write does not excuse the silence after a small call before it', async () => {
    const { relay, store, call } = await connected()
    relay.silence()
    const small = call()
    await nextTurn()
    const outcomes = Promise.allSettled([small, store.write(writeOf(2 * MIB))])
    await pass(1500)
    expect((await outcomes).map(({ status }) => status)).toEqual(['rejected', 'rejected'])
  })

  test('a reply may take any time while it arrives, and progress counts it', async () => {
    const { relay, store, call, progress } = await connected()
    await store.write(writeOf(4 * MIB))
    const link = relay.throttle('upstream')
    const reading = call()
    for (let step = 1; step <= 6; step++) {
      await link.pass(MIB / 2)
      // Under TLS, some of what passed is not data.
      await until(() => progress().bytesReceived >= step * 0.45 * MIB)
      await pass(500)
    }
    link.end()
    expect([(await reading)[0].value.length, relay.accepted]).toEqual([4 * MIB, 1])
  })
}
