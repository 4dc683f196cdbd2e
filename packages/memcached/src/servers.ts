import { createHash } from 'node:crypto'
import { badOption } from '@freshet/core/adapter'

export interface Server {
  /** `host:port`, which also decides the keys that the server gets. */
  readonly name: string
  readonly host: string
  readonly port: number
}

const ADDRESS = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?$/
const WANTED = `a list such as ['10.0.0.1:11211', '10.0.0.2:11211']`

function parseServer(text: unknown): Server {
  const match = typeof text === 'string' ? ADDRESS.exec(text.trim().toLowerCase()) : null
  const port = Number(match?.[3] ?? 11_211)
  if (!match || port < 1 || port > 65_535) {
    // What stands before an @ may be a password.
    throw badOption('servers', typeof text === 'string' ? text.replace(/^.*@/, '…@') : text, WANTED)
  }
  const host = (match[1] ?? match[2]) as string
  return { name: `${host}:${port}`, host, port }
}

export function parseServers(given: unknown): Server[] {
  const list = typeof given === 'string' ? given.split(',') : given
  if (!Array.isArray(list) || list.length === 0) throw badOption('servers', given, WANTED)
  return [...new Map(list.map(parseServer).map((server) => [server.name, server])).values()]
}

/**
 * Rendezvous hashing: a key goes to the server that scores highest for it. The order of the list does not matter, and
 * a new server takes only its own share. A dead server keeps its keys, since a stand-in would miss deletes.
 */
export function serverPicker(servers: readonly Server[]): (key: string) => Server {
  const byGroup = new Map<string, Server>()
  return (key) => {
    if (servers.length === 1) return servers[0] as Server
    const group = key.startsWith('{') ? key.slice(0, key.indexOf('}') + 1) : ''
    let best = byGroup.get(group)
    if (best) return best
    const score = ({ name }: Server) =>
      createHash('sha256')
        .update(`${name} ${group || key}`)
        .digest()
        .readUIntBE(0, 6)
    best = servers.reduce((one, other) => (score(other) > score(one) ? other : one))
    if (group && byGroup.size < 1024) byGroup.set(group, best)
    return best
  }
}
