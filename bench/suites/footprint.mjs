// Bytes per entry, in the process and in Redis.
import { bytesInProcess, bytesInRedis } from '../footprint.mjs'
import { printRows, whole } from '../measure.mjs'
import { startRedis } from '../servers.mjs'
import { rowOf } from '../workloads.mjs'

/** Below the libraries' bound of 10,000, which bentocache's tags count against. */
const ENTRIES = 8000
const TWO_TAGS = { tags: 2 }
const IN_MEMORY = { shared: {}, isolated: { isolated: true }, 'shared, 2 tags': TWO_TAGS }
const IN_REDIS = { plain: {}, '2 tags': TWO_TAGS }
const ISOLATIONS = ['none', 'freeze', 'copy']

async function cellsOf(measure, library, workload, allNeeds) {
  const cells = []
  for (const needs of allNeeds) {
    const bytes = await measure({ library, workload, changes: { needs, keyCount: ENTRIES } })
    cells.push(bytes === null ? '' : whole(bytes / ENTRIES))
  }
  return cells
}

async function tableOf(measure, libraries, workload, columns) {
  const rows = [['', ...Object.keys(columns)]]
  for (const library of libraries)
    rows.push([library, ...(await cellsOf(measure, library, workload, Object.values(columns)))])
  return rows
}

async function isolationTable() {
  const rows = [['', 'plain', '2 tags']]
  for (const isolation of ISOLATIONS) {
    const allNeeds = [{ isolation }, { isolation, ...TWO_TAGS }]
    rows.push([isolation, ...(await cellsOf(bytesInProcess, 'freshet', 'memory-shared', allNeeds))])
  }
  return rows
}

export async function run({ libraries }) {
  const subject = `${whole(ENTRIES)} entries of ${JSON.stringify(rowOf(ENTRIES / 2)).length} bytes as JSON`
  printRows(
    `Bytes per entry in memory, ${subject}`,
    await tableOf(bytesInProcess, libraries, 'memory-shared', IN_MEMORY),
  )
  if (libraries.includes('freshet')) printRows("The same by Freshet's isolation", await isolationTable())
  const redis = await startRedis()
  try {
    const measure = (settings) => bytesInRedis(redis, settings)
    printRows(`Bytes per entry in Redis, ${subject}`, await tableOf(measure, libraries, 'redis-64', IN_REDIS))
  } finally {
    await redis.stop()
  }
}
