import type { Promotion } from '../contracts/promotion.ts'
import { checkOptionNames, parseCount } from '../options/checks.ts'

/** The options of `promoteWhenHot`. */
export interface HotPromotionOptions {
  /** The uses that make a key hot. Default: 2. */
  uses?: number
  /** How many other keys may be used in between before a key's count is forgotten. Default: 10,000. */
  window?: number
}

/** Admits only keys that are used again soon, so that a scan does not flush the upper levels. */
export function promoteWhenHot(options: HotPromotionOptions = {}): Promotion {
  checkOptionNames(options, ['uses', 'window'])
  const uses = parseCount('uses', options.uses ?? 2)
  const window = parseCount('window', options.window ?? 10_000)
  let recent = new Map<string, number>()
  let older = new Map<string, number>()

  return {
    admit(key) {
      const count = (recent.get(key) ?? older.get(key) ?? 0) + 1
      recent.set(key, count)
      if (recent.size > window) {
        older = recent
        recent = new Map()
      }
      return count >= uses
    },
  }
}
