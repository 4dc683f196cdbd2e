// ioredis alone, with the commands of one turn sent together. No peer's docs advise it, but a tuned service may use it.
import { open as openBare } from './bare.mjs'

export const open = (needs) => (needs.level === 'redis' ? openBare(needs, { enableAutoPipelining: true }) : undefined)
