export type Timer = ReturnType<typeof setTimeout>

/** `setTimeout` fires at once for a delay beyond this. */
export const MAX_DELAY = 2 ** 31 - 1

export const startTimer = (delay: number, run: () => void): Timer => setTimeout(run, Math.min(delay, MAX_DELAY))

/** A timer for housekeeping, which must not keep the process alive. */
export function startBackgroundTimer(delay: number, run: () => void): Timer {
  const timer = startTimer(delay, run)
  // Outside Node a timer is a number.
  timer.unref?.()
  return timer
}

/** Settles as `work` does, or rejects with `late()` after `timeout` milliseconds. */
export function withDeadline<T>(work: () => Promise<T>, timeout: number, late: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const running = Promise.resolve(work())
    // After a busy spell timers run before I/O, so the reply may be there, unread. The second timer lets it in.
    let timer = startTimer(timeout, () => {
      timer = startTimer(0, () => reject(late()))
    })
    running.then(
      (result) => {
        clearTimeout(timer)
        resolve(result)
      },
      (error) => {
        clearTimeout(timer)
        reject(error)
      },
    )
  })
}

/** Resolves once the promises that are settling now have run their course. Outside Node, only one step of it. */
export async function endOfTurn(): Promise<void> {
  await undefined
  await new Promise<void>((resolve) =>
    typeof globalThis.process?.nextTick === 'function' ? process.nextTick(resolve) : resolve(),
  )
}
