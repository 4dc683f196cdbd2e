// Usage: pnpm bench [suite…] [--rounds 7] [--seconds 0.5] [--only redis-64,redis-1] [--libraries freshet,bentocache]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'

const SUITES = ['throughput', 'staleness', 'postgres', 'http', 'recovery']

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    seconds: { type: 'string', default: '0.5' },
    only: { type: 'string' },
    libraries: { type: 'string' },
  },
})
const unknown = positionals.find((name) => !SUITES.includes(name))
if (unknown) throw new Error(`There is no suite "${unknown}". Use: ${SUITES.join(', ')}`)
const options = {
  rounds: Number(values.rounds),
  seconds: Number(values.seconds),
  only: values.only?.split(','),
  libraries: values.libraries?.split(','),
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`)
for (const suite of positionals.length > 0 ? positionals : SUITES) {
  const { run } = await import(`./suites/${suite}.mjs`)
  await run(options)
}
