import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from './install-servers.mjs'
import { launch, startServer } from './process.mjs'

/** The VCL that users copy from the manual, so that the tests run what the manual says. */
function documentedVcl(originPort) {
  const manual = readFileSync(new URL('../docs/cdn.md', import.meta.url), 'utf8')
  return /```vcl\n([^`]+)```/.exec(manual)[1].replace('.port = "3000"', `.port = "${originPort}"`)
}

export async function startVarnish({ originPort, token }) {
  const server = await startServer(async (port, folder) => {
    const vcl = join(folder, 'default.vcl')
    writeFileSync(vcl, documentedVcl(originPort))
    chmodSync(folder, 0o755)
    const places = ['-a', `127.0.0.1:${port}`, '-f', vcl, '-n', join(folder, 'work')]
    const args = ['-F', '-j', 'none', '-T', 'none', '-s', 'malloc,16m', '-p', 'thread_pool_min=10', ...places]
    const env = { ...process.env, FRESHET_PURGE_TOKEN: token }
    const running = await launch(findProgram('varnishd'), args, /Child starts/, { env })
    // SIGTERM lets the manager end its worker process first.
    return { kill: (signal = 'SIGTERM') => running.kill(signal) }
  })
  return { ...server, url: `http://127.0.0.1:${server.port}` }
}
