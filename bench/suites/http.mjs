import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { interleaved, printRows, whole } from '../measure.mjs'

async function start(library) {
  const child = fork(new URL('../http-server.mjs', import.meta.url), [library])
  const [port] = await once(child, 'message')
  const url = `http://127.0.0.1:${port}`
  return { library, child, url, body: await (await fetch(`${url}/products`)).text() }
}

async function hitRate({ library, url, body }, seconds) {
  const result = await autocannon({ url: `${url}/products`, connections: 32, duration: seconds, expectBody: body })
  const runs = await (await fetch(`${url}/runs`)).json()
  if (result.errors + result.non2xx + result.mismatches > 0 || runs !== 1) {
    throw new Error(`Not every answer of ${library} was a correct hit`)
  }
  return result['2xx'] / result.duration
}

export async function run({ rounds, seconds }) {
  const servers = await Promise.all(['freshet', 'apicache'].map(start))
  try {
    const contenders = servers.map((server) => [server.library, () => hitRate(server, Math.ceil(seconds))])
    const rates = await interleaved(Object.fromEntries(contenders), rounds)
    printRows('Hits through Express, 32 connections (requests a second)', [
      ...Object.entries(rates).map(([library, rate]) => [library, whole(rate)]),
      ['freshet / apicache', (rates.freshet / rates.apicache).toFixed(2)],
    ])
  } finally {
    for (const { child } of servers) child.disconnect()
  }
}
