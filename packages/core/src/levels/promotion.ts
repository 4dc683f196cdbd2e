import type { Promotion } from '../contracts/promotion.ts'
import { checkOptionNames, parseCount } from '../options/checks.ts'
import { RecentMap } from '../support/recent-map.ts'

/** The options of `promoteWhenHot`. */
export interface HotPromotionOptions {
  /** The uses that make a key hot. Default: 2. */
  uses?: number | string | undefined
  /** How many other keys may be used in between before a key's count is forgotten. Default: 10,000. */
  window?: number | string | undefined
}

/** Admits only keys that are used again soon, so that a scan does not flush the upper levels. */
export function promoteWhenHot(options: HotPromotionOptions = {}): Promotion {
  checkOptionNames(options, ['uses', 'window'])
  const uses = parseCount('uses', options.uses ?? 2)
  const counts = new RecentMap<number>(parseCount('window', options.window ?? 10_000))

  return {
    admit(key) {
      const count = (counts.get(key) ?? 0) + 1
      counts.set(key, count)
      return count >= uses
    },
  }
}
