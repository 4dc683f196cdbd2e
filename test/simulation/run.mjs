// Usage: npm run simulate -- [--seeds 2000] [--from 1] [--without lease]
import { inspect, parseArgs } from 'node:util'
import { loadCore } from './mutants.mjs'
import { simulate } from './story.mjs'

const { values } = parseArgs({
  options: {
    seeds: { type: 'string', default: '2000' },
    from: { type: 'string', default: '1' },
    without: { type: 'string' },
  },
})
const core = await loadCore(values.without)
const totals = { seeds: 0, reads: 0, reused: 0, invalidations: 0 }
let seed = Number(values.from)

function fail(details) {
  console.log(inspect(details, { depth: 4, breakLength: 120 }))
  console.log(`Seed ${seed} failed. To repeat it: npm run simulate -- --from ${seed} --seeds 1`)
  process.exit(1)
}

process.on('unhandledRejection', fail)
for (; totals.seeds < Number(values.seeds); totals.seeds++, seed++) {
  const { violation, ...counts } = await simulate(core, seed).catch(fail)
  if (violation) fail(violation)
  for (const name in counts) totals[name] += counts[name]
}
console.log(JSON.stringify(totals))
