import { fork } from 'node:child_process'
import { onTestFinished } from 'vitest'

/** Runs a script in a process of its own, on the built packages. `next` gives its messages in order. */
export function startWorker(url, settings) {
  const child = fork(url, [JSON.stringify(settings)], { execArgv: ['--expose-gc'] })
  const exited = new Promise((resolve) => child.once('close', resolve))
  const messages = []
  const readers = []
  child.on('message', (message) => (readers.length > 0 ? readers.shift()(message) : messages.push(message)))
  const kill = async () => {
    child.kill('SIGKILL')
    await exited
  }
  onTestFinished(kill)
  return {
    kill,
    exited,
    send: (message) => child.send(message),
    next: async () =>
      messages.shift() ??
      new Promise((resolve, reject) => {
        readers.push(resolve)
        exited.then((code) => reject(new Error(`The worker ended with code ${code}`)))
      }),
  }
}
