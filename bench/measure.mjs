import { cpus } from 'node:os'

export const machine = () => `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`

export const quantile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * share)]

export const median = (numbers) => quantile(numbers, 0.5)

/** Of numbers, or field by field of objects. */
const medianOf = (results) =>
  typeof results[0] === 'number'
    ? median(results)
    : Object.fromEntries(Object.keys(results[0]).map((field) => [field, median(results.map((one) => one[field]))]))

/** Runs the contenders in turns, so that noise falls on all alike, and gives the median of each. One round warms up. */
export async function interleaved(contenders, rounds) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round <= rounds; round++) {
    for (const name in contenders) results[name].push(await contenders[name]())
  }
  return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, medianOf(all.slice(1))]))
}

/** Calls a second, from `callers` loops. `call` gets a running number. */
export async function rateOf(call, { seconds, callers = 1 }) {
  const began = performance.now()
  let calls = 0
  async function caller() {
    while (performance.now() - began < seconds * 1000) for (let burst = 0; burst < 8; burst++) await call(calls++)
  }
  await Promise.all(Array.from({ length: callers }, caller))
  return (calls / (performance.now() - began)) * 1000
}

/** Calls `call` once with each number below `count`, from `callers` loops. */
export async function forEachId(count, callers, call) {
  let next = 0
  async function caller() {
    while (next < count) await call(next++)
  }
  await Promise.all(Array.from({ length: callers }, caller))
}

export function seededRandom(seed) {
  let state = seed
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return state / 2 ** 32
  }
}

/** Picks a rank below `count`, where rank n is 1/n as likely as the first. */
export const zipf = (random, count) => Math.floor((count + 1) ** random()) - 1

export const whole = (number) => Math.round(number).toLocaleString('en')

export function printRows(title, rows) {
  console.log(`\n${title}`)
  for (const [name, ...cells] of rows)
    console.log(`  ${name.padEnd(34)}${cells.map((cell) => `${cell}`.padStart(14)).join(' ')}`)
}
