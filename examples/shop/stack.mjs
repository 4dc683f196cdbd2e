// Throw-away servers and processes of the service, for start.mjs and the tests. The service needs none of this.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { startPostgres } from '../../test-support/postgres-server.mjs'
import { startRedis } from '../../test-support/redis-server.mjs'

/**
 * `start` starts Redis, Postgres and two shops. `stop` stops what has started, the shops first, since they save their
 * views as they go. With `detached`, a terminal's Ctrl-C reaches none of them, which leaves the order to `stop`.
 */
export function createStack({ detached = false, settings = {}, log }) {
  const servers = []
  const programs = []

  function run(name, file, env) {
    const child = spawn(process.execPath, [fileURLToPath(new URL(`dist/${file}`, import.meta.url))], {
      env: { ...process.env, ...settings, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached,
    })
    const lines = []
    const exited = once(child, 'close').then(([code, signal]) => code ?? signal)
    const listening = new Promise((resolve) => {
      for (const input of [child.stdout, child.stderr]) {
        createInterface({ input }).on('line', (line) => {
          lines.push(line)
          log(`[${name}] ${line}`)
          if (line.startsWith('Listening on ')) resolve(line.split(' ').at(-1))
        })
      }
    })
    const program = {
      lines,
      exited,
      listening,
      failure: () => new Error(`${name} failed:\n${lines.join('\n')}`),
      /** Gives the exit code. */
      stop() {
        child.kill('SIGTERM')
        return exited
      },
    }
    programs.push(program)
    return program
  }

  async function startShop(name, env) {
    const shop = run(name, 'main.mjs', { ...env, HOST: '127.0.0.1', PORT: '0' })
    const url = await Promise.race([shop.listening, shop.exited.then(() => undefined)])
    if (!url) throw shop.failure()
    return { ...shop, url }
  }

  return {
    async start() {
      // The queue of view counts has to outlast a restart.
      const redis = await startRedis(() => ['appendonly yes', 'appendfsync always'], { detached })
      servers.push(redis)
      const postgres = await startPostgres([], { detached })
      servers.push(postgres)
      const env = { REDIS_URL: redis.url, DATABASE_URL: `postgres://postgres@127.0.0.1:${postgres.port}/postgres` }
      const migration = run('migrate', 'migrate.mjs', env)
      if ((await migration.exited) !== 0) throw migration.failure()
      const shops = await Promise.all(['a', 'b'].map((name) => startShop(name, env)))
      return { redis, postgres, env, shops }
    },

    /** False if a process of the service ended badly. */
    async stop() {
      const codes = await Promise.all(programs.map((program) => program.stop()))
      await Promise.all(servers.map((server) => server.stop()))
      return codes.every((code) => code === 0)
    },
  }
}
