export type Timer = ReturnType<typeof setTimeout>

/** `setTimeout` fires at once for a longer delay. */
export const startTimer = (delay: number, run: () => void): Timer => setTimeout(run, Math.min(delay, 2 ** 31 - 1))

/** Settles as `work` does, or rejects on abort, even if the work ignores the signal. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason)
    if (signal?.aborted) abort()
    signal?.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort))
  })
}

/** Resolves after the delay, or at once on abort. */
export function pause(delay: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', end)
      resolve()
    }
    const timer = startTimer(delay, end)
    signal?.addEventListener('abort', end)
    if (signal?.aborted) end()
  })
}
