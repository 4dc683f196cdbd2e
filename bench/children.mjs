// The processes that do the measuring.
import { execFileSync, fork, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { interleaved } from './measure.mjs'

const start = (script, args, options) => fork(new URL(script, import.meta.url), args, options)

const replyOf = (child) =>
  new Promise((resolve, reject) => {
    const died = () => reject(new Error('A benchmark process failed'))
    child.once('exit', died).once('message', (message) => {
      child.off('exit', died)
      resolve(message)
    })
  })

const stop = (child) => child.kill() && once(child, 'exit')

/** The first core that this process may use, where there is a `taskset` to tell. */
export const CORE = /list: (\d+)/.exec(
  spawnSync('taskset', ['-cp', process.pid], { env: { PATH: process.env.PATH } }).stdout,
)?.[1]

/**
 * A process tends to stay on its core, and one virtual core can be near twice as fast as another for minutes. So all
 * contenders get the same. Only the main thread moves: those that collect garbage and compile stay free.
 */
function pin({ pid }) {
  if (CORE !== undefined) execFileSync('taskset', ['-cp', CORE, pid])
}

/** Runs a script until its first message. */
export async function resultOf(script, args, options) {
  const child = start(script, args, options)
  try {
    return await replyOf(child)
  } finally {
    await stop(child)
  }
}

/** Gives each contender a worker with its settings, and runs those that can take part in turns, each round through `observe`. */
export async function contest(script, settingsByName, { rounds, seconds }, observe = (round) => round()) {
  const children = []
  const contenders = {}
  try {
    for (const [name, settings] of Object.entries(settingsByName)) {
      const child = start(script, [JSON.stringify(settings)])
      children.push(child)
      if (!(await replyOf(child))) continue
      pin(child)
      contenders[name] = () => observe(() => child.send(seconds * 1000) && replyOf(child))
    }
    return await interleaved(contenders, rounds)
  } finally {
    await Promise.all(children.map(stop))
  }
}
