import { execFileSync } from 'node:child_process'
import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { findProgram } from './install-servers.mjs'
import { launch, startServer } from './process.mjs'

function saslEnvironment(folder, { username, password }) {
  const database = join(folder, 'sasldb')
  writeFileSync(join(folder, 'memcached.conf'), `mech_list: plain\nsasldb_path: ${database}\n`)
  execFileSync(findProgram('saslpasswd2'), ['-p', '-c', '-a', 'memcached', '-f', database, username], {
    input: password,
  })
  chmodSync(folder, 0o755)
  chmodSync(database, 0o644)
  return { ...process.env, SASL_CONF_PATH: folder }
}

export async function startMemcached({ flags = [], credentials } = {}) {
  const server = await startServer((port, folder) => {
    const user = process.getuid?.() === 0 ? ['-u', 'nobody'] : []
    const args = ['-l', '127.0.0.1', '-p', port, '-t', '1', '-vv', ...user, ...flags, ...(credentials ? ['-S'] : [])]
    return launch('memcached', args, /server listening/, credentials && { env: saslEnvironment(folder, credentials) })
  })
  return { ...server, address: `127.0.0.1:${server.port}` }
}

/** A Memcached for the current test. */
export async function ownMemcached(options) {
  const server = await startMemcached(options)
  onTestFinished(() => server.stop())
  return server
}
