import { blameOf, symptomOf } from './faults.ts'

/** This many records with one symptom are more likely on a failing shard than all bad. */
const SEVERAL = 3
const MAX_SYMPTOMS = 100

/** Remembers which records have lately failed alike, with errors that do not say whose trouble they are. */
export class SharedFailures {
  /** For each symptom, the last few keys that had it, and when. Both maps have the oldest first. */
  readonly #recent = new Map<string, Map<string, number>>()
  readonly #period: number

  constructor(period: number) {
    this.#period = period
  }

  note(key: string, error: unknown): void {
    if (blameOf(error)) return
    const symptom = symptomOf(error)
    const keys = this.#recent.get(symptom) ?? new Map<string, number>()
    setNewest(keys, key, performance.now(), SEVERAL)
    setNewest(this.#recent, symptom, keys, MAX_SYMPTOMS)
  }

  isShared(error: unknown): boolean {
    const times = [...(this.#recent.get(symptomOf(error))?.values() ?? [])]
    return times.filter((time) => performance.now() - time <= this.#period).length >= SEVERAL
  }
}

function setNewest<Value>(map: Map<string, Value>, key: string, value: Value, limit: number): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > limit) map.delete(map.keys().next().value as string)
}
