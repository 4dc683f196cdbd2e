import { createAsyncStorage } from './async-context.ts'

/** What a read can wait for: a load or a task in this process, or a lease, by the number of its holder. */
export type Resource = object | number

const storage = createAsyncStorage<Task>()
/** Without `AsyncLocalStorage`, a task is known only until its first `await`. */
let starting: Task | undefined
let runningTasks = 0

const NOTHING: readonly Resource[] = []

/** Who holds what. Only a task that waits can be part of a deadlock, so only those are listed. */
const holders = new Map<Resource, Task>()

/**
 * A call of user code that others wait for, such as a loader. The reads that it makes say what it waits for in turn. That
 * gives a wait-for graph of all caches in the process, in which a cycle is a deadlock.
 */
export class Task {
  /** Does it load keys that another task holds, for a read that that one is waiting for? */
  readonly isReentry: boolean
  /** Each with the number of reads that wait for it. */
  #awaits: Map<Resource, number> | undefined
  #held: readonly Resource[] = NOTHING
  #holds: (() => readonly Resource[]) | undefined

  /** `holds` lists what cannot end before this task does. */
  constructor(holds: () => readonly Resource[] = () => [], isReentry = false) {
    this.isReentry = isReentry
    this.#holds = holds
  }

  /** The task that the current call was made from, unless that has ended. */
  static get current(): Task | undefined {
    const task = runningTasks === 0 ? undefined : storage ? storage.getStore() : starting
    return task !== undefined && task.#holds !== undefined ? task : undefined
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await this.begin(work)
    } finally {
      this.end()
    }
  }

  /** The first half of `run`, for a caller that awaits the work anyway. It must call `end` after that, once. */
  begin<Result>(work: () => Result): Result {
    runningTasks++
    return storage ? storage.run(this, work) : Task.#start(this, work)
  }

  /**
   * Would this task be waiting for itself, directly or through others, if it waited for the resource? Then this gives an
   * object that stands for the resource's holder, and lives until that ends.
   */
  blockedHolderOf(resource: Resource): object | undefined {
    const holder = this.#enlist() && holders.get(resource)
    if (!holder) return undefined
    const reached = new Set([holder])
    for (const task of reached) {
      if (task === this) return holder.#held
      for (const next of task.#awaits?.keys() ?? []) reached.add(holders.get(next) ?? task)
    }
    return undefined
  }

  /** Notes that this task waits, until the function that it gives is called. */
  waitFor(awaited: Resource): () => void {
    const awaits = this.#enlist()
    const count = (change: number) => {
      const reads = (awaits?.get(awaited) ?? 0) + change
      if (reads > 0) awaits?.set(awaited, reads)
      else awaits?.delete(awaited)
    }
    count(1)
    return () => count(-1)
  }

  /** A timer or socket that was made during the task keeps it alive, so it lets go of everything. */
  end(): void {
    if (--runningTasks === 0) stopTracking()
    for (const held of this.#held) holders.delete(held)
    this.#held = NOTHING
    this.#holds = undefined
    this.#awaits = undefined
  }

  #enlist(): Map<Resource, number> | undefined {
    if (this.#holds && !this.#awaits) {
      this.#awaits = new Map()
      this.#held = [this, ...this.#holds()]
      for (const held of this.#held) holders.set(held, this)
    }
    return this.#awaits
  }

  static #start<Result>(task: Task, work: () => Result): Result {
    const outer = starting
    starting = task
    try {
      return work()
    } finally {
      starting = outer
    }
  }
}

/** Before Node 24, an `AsyncLocalStorage` slows every promise of the process until it is disabled. */
function stopTracking(): void {
  try {
    storage?.disable()
  } catch {
    // Workers do not implement it, and have no such cost.
  }
}
