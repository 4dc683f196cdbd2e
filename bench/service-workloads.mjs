// Traffic like a service's: far more keys than fit in memory, a few of them hot, and a steady stream of writes.
import { seededRandom } from './measure.mjs'

export const [CALLERS, MEMORY_ENTRIES, TAGS] = [64, 20_000, 1000]
const WRITE_SHARE = 0.02
const SKEW = 0.9
const DAY = 86_400_000
const EPOCH = Date.UTC(2024, 0, 1)

/** About 370 bytes as JSON, with two Dates, a null and a nested object. */
const row = (id) => ({
  id,
  email: `customer${id}@example.com`,
  name: `Customer number ${id}`,
  status: id % 7 === 0 ? 'suspended' : 'active',
  balance: id / 8,
  verified: id % 2 === 0,
  note: 'Prefers to be contacted by email, in the morning',
  address: { street: `${id % 200} Analytical Row`, city: 'London', zip: 'N1 9GU', country: 'GB' },
  deletedAt: null,
  createdAt: new Date(EPOCH + id * 1000),
  updatedAt: new Date(EPOCH + DAY + id * 1000),
})

/** 30 flat columns, of which a third are null in some rows. */
const wideRow = (id) =>
  Object.fromEntries([
    ['id', id],
    ...Array.from({ length: 29 }, (_, column) => {
      const cell = [id + column, `text ${id} ${column}`, (id + column) / 100, true, new Date(EPOCH + id + column)]
      return [`column_${column}`, column % 3 === 0 && (id + column) % 4 === 0 ? null : cell[column % 5]]
    }),
  ])

/** Nested, with no Dates, text beyond ASCII, and fields and lists that differ from one to the next. */
const document = (id) => ({
  id,
  title: `Größe und Gewicht – ${id}`,
  ...(id % 3 === 0 && { subtitle: `第${id}版` }),
  labels: Array.from({ length: id % 5 }, (_, index) => `label-${index}`),
  stock: { [`depot-${id % 300}`]: id % 50, total: id % 90 },
  sections: Array.from({ length: 1 + (id % 3) }, (_, index) => ({
    heading: `Section ${index}`,
    blocks: [{ kind: 'text', body: `Paragraph ${index} of the document ${id}` }, { kind: 'rule' }],
  })),
})

const list = (id) => Array.from({ length: 25 }, (_, index) => row(id + index))

export const SHAPES = { row, list, wideRow, document }

const TIERED = { level: 'memory', bus: true }

/** `needs` is for every library, and `freshet` is for Freshet alone. */
export const services = {
  tiered: { title: 'Memory over Redis, with a bus', needs: TIERED },
  redis: { title: 'Redis alone', needs: { level: 'redis' } },
  'redis-lists': { title: 'Redis alone, lists of 25 rows', needs: { level: 'redis' }, shape: 'list', keyCount: 10_000 },
  memory: { title: 'Memory alone', needs: { level: 'memory' } },
  'tiered-wrap': {
    title: 'Memory over Redis, wrap with a tag per id',
    needs: TIERED,
    freshet: { wrap: 'a tag for each id' },
  },
  'tiered-wide': { title: 'Memory over Redis, rows of 30 columns', needs: TIERED, shape: 'wideRow' },
  'redis-documents': { title: 'Redis alone, documents without Dates', needs: { level: 'redis' }, shape: 'document' },
  'memory-documents': { title: 'Memory alone, documents without Dates', needs: { level: 'memory' }, shape: 'document' },
}

export const serviceOf = (name) => ({ shape: 'row', keyCount: 100_000, ...services[name] })

/** The ids of a run of calls, the same for every library. A write is given as `~id`. */
export function callsOf(keyCount, length = 2 ** 21) {
  const random = seededRandom(17)
  let sum = 0
  const cumulative = new Float64Array(keyCount).map((_, rank) => {
    sum += (rank + 1) ** -SKEW
    return sum
  })
  return new Int32Array(length).map(() => {
    const wanted = random() * sum
    let [low, high] = [0, keyCount - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (cumulative[middle] < wanted) low = middle + 1
      else high = middle
    }
    // A prime spreads the hot ranks over the ids, and so over the tags and the order of the first loads.
    const id = (low * 7919) % keyCount
    return random() < WRITE_SHARE ? ~id : id
  })
}
