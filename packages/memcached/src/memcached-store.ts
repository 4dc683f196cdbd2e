import type { Store, Stored, StoreHost, StoreSwap } from '@freshet/core'
import { badOption, checkOptionNames, inGroups, parseCount, patienceFor, Reconnector } from '@freshet/core/adapter'
import type { Message } from 'memjs'
import { parseServers, type Server, serverPicker } from './servers.ts'
import { Opcode, type Request, Status, Wire } from './wire.ts'

/** The options of `memcachedStore`. */
export interface MemcachedStoreOptions {
  /** Each as `host` or `host:port`, in a list or with commas between. All processes must spell them alike. */
  servers: readonly string[] | string
  /** For SASL PLAIN. */
  username?: string | undefined
  password?: string | undefined
  /** The servers' item size limit (`memcached -I`). Default: 1 MiB. */
  maxItemBytes?: number | string | undefined
}

/** A server that restarts counts from 1 again, so a CAS number holds only on the connection that it came from. */
interface Version {
  readonly cas: Buffer
  readonly wire: Wire
}

/** Room in an item for the key, the server's header and ours. */
const ITEM_OVERHEAD = 512

const refusal = (reply: Message | undefined): Error => new Error(`Memcached refused: ${reply?.val ?? 'no reply'}`)

function versionOf(reply: Message | undefined, wire: Wire): Version | Error {
  if (reply?.header.status !== Status.ok) return refusal(reply)
  const { cas } = reply.header
  return cas.some(Boolean) ? { cas, wire } : new Error('Memcached runs without CAS. Start it without -C.')
}

function readResult(reply: Message | undefined, wire: Wire): Stored | Error | undefined {
  if (!reply) return undefined
  const version = versionOf(reply, wire)
  return version instanceof Error ? version : { value: reply.val, version }
}

function swapRequest({ key, expected, value, ttl }: StoreSwap, wire: Wire): Request {
  const version = expected as Version | undefined
  if (!version) return { opcode: Opcode.add, key, item: { value, ttl } }
  // A version from another connection cannot match. A read stands in for the swap, and keeps its place in the batch.
  if (version.wire !== wire) return { opcode: Opcode.getQuietly, key }
  return { opcode: Opcode.set, key, item: { value, ttl }, cas: version.cas }
}

function swapResult(reply: Message | undefined, wire: Wire): Version | Error | undefined {
  if (!reply || reply.header.opcode === Opcode.getQuietly) return undefined
  const isMismatch = [Status.missing, Status.exists, Status.notStored].includes(reply.header.status)
  return isMismatch ? undefined : versionOf(reply, wire)
}

function credentialsOf({ username, password }: MemcachedStoreOptions) {
  if (username === undefined && password === undefined) return undefined
  if (typeof username !== 'string') throw badOption('username', username, 'a string, along with the password')
  if (typeof password !== 'string') throw badOption('password', typeof password, 'a string, along with the username')
  return { username, password }
}

/** A store on one Memcached server or several. `cache.close()` ends its connections. */
export function memcachedStore(options: MemcachedStoreOptions): Store {
  checkOptionNames(options, ['servers', 'username', 'password', 'maxItemBytes'])
  const serverOf = serverPicker(parseServers(options.servers))
  const credentials = credentialsOf(options)
  const maxItemBytes = parseCount('maxItemBytes', options.maxItemBytes ?? 1024 * 1024)
  const connections = new Map<string, Reconnector<Wire>>()
  const hosts = new Set<StoreHost>()

  function connectionTo(server: Server): Reconnector<Wire> {
    let connection = connections.get(server.name)
    if (!connection) {
      connection = new Reconnector({
        name: 'Memcached',
        patience: patienceFor(hosts),
        // Without a cache, nothing else keeps the process alive for an answer.
        keepAlive: Math.min(...Array.from(hosts, ({ timeout }) => timeout)),
        open: (fail) => new Wire({ ...server, credentials }, fail),
      })
      connections.set(server.name, connection)
    }
    return connection
  }

  function run<Item, Result>(
    items: readonly Item[],
    keyOf: (item: Item) => string,
    toRequest: (item: Item, wire: Wire) => Request,
    toResult: (reply: Message | undefined, wire: Wire) => Result,
  ): Promise<Result[]> {
    return inGroups(
      items,
      (item) => serverOf(keyOf(item)),
      (group, server) =>
        connectionTo(server).run(async (wire) => {
          const replies = await wire.exchange(group.map((item) => toRequest(item, wire)))
          return group.map((_, index) => toResult(replies[index], wire))
        }),
    )
  }

  return {
    name: 'memcached',
    maxValueBytes: maxItemBytes - ITEM_OVERHEAD,
    // Also with one server, so that keys stay where they are when a second is added.
    shardOf: (key) => serverOf(key).name,

    read: (keys) => run(keys, String, (key) => ({ opcode: Opcode.getQuietly, key }), readResult),

    write: (writes) => run(writes, keyOf, (item) => ({ opcode: Opcode.set, key: item.key, item }), versionOf),

    swap: (swaps) => run(swaps, keyOf, swapRequest, swapResult),

    async delete(keys) {
      await run(
        keys,
        String,
        (key) => ({ opcode: Opcode.delete, key }),
        (reply) => {
          if (reply?.header.status !== Status.ok && reply?.header.status !== Status.missing) throw refusal(reply)
        },
      )
    },

    progress: (shard) => connections.get(shard ?? '')?.progress ?? { isConnecting: false, bytesReceived: 0 },

    open(host) {
      hosts.add(host)
      return {
        async close() {
          if (!hosts.delete(host) || hosts.size > 0) return
          const closing = Array.from(connections.values(), (connection) => connection.close())
          connections.clear()
          await Promise.all(closing)
        },
      }
    },
  }
}

const keyOf = ({ key }: { key: string }): string => key
