import type { Finding, Integration } from '../contracts/integration.ts'
import type { Entry } from '../entry/entry.ts'
import type { Keyspace } from '../entry/keys.ts'
import { lookup } from '../levels/lookup.ts'
import { LoaderCall } from '../load/loader-context.ts'
import { collectorOf, TagCollector } from '../load/tag-collector.ts'
import { resolvePolicy } from '../options/entry-options.ts'
import type { LevelCounter } from '../support/monitor.ts'
import { InternalEntry } from '../warming/internal-entry.ts'
import type { Engine } from './engine.ts'

export function integrationFor(engine: Engine, space: Keyspace): Integration {
  const { stack, reader } = engine
  const { settings, monitor, memory } = stack

  function finding(key: string, entry: Entry, level: LevelCounter): Finding {
    const staleFor = settings.clock.now() - entry.lifetime.freshUntil
    function use(): void {
      monitor.hit(key, level)
      collectorOf(stack)?.inherit(entry.tags, staleFor >= 0)
    }
    return { value: entry.value.take('none'), staleFor, use }
  }

  return {
    peek(key, tags) {
      if (engine.closing.isStopped) return Promise.resolve(undefined)
      const copy = memory.levels[0]?.peek(space, key, settings.clock.now())
      return reader.serveAtOnce(copy, key, undefined) ?? reader.get(space.addressOf(key, tags), undefined, false)
    },

    async find(key, tags) {
      engine.checkOpen()
      const [fastest] = memory.levels
      const copy = collectorOf(stack) ? undefined : fastest?.peek(space, key, settings.clock.now())
      if (fastest && copy) return finding(key, copy.entry, fastest.counter)
      const { hit } = await lookup(stack, space.addressOf(key, tags))
      return hit && finding(key, hit.entry, hit.level)
    },

    async reload(key, loader, options) {
      engine.checkOpen()
      const policy = resolvePolicy(settings.policy, options)
      const [warming] = reader.warmEach(
        [space.addressOf(key, policy.tags)],
        policy,
        async (_, load) => [await loader(load)],
        true,
      )
      return (await warming)?.value.take(settings.isolation)
    },

    collectTags(work) {
      const collector = new TagCollector(stack)
      return { result: collector.run(work), tags: collector.tags }
    },

    addTags(tags, areStored) {
      const collector = collectorOf(stack)
      collector?.inherit(areStored ? tags : space.storedTags(tags))
      return collector !== undefined
    },

    bypassed: (tags) => collectorOf(stack)?.inherit(space.storedTags(tags), true),

    async sharedToken(tag, ttl) {
      const tags = space.storedTags([tag])
      const entry = new InternalEntry<string>(engine, { ...stack.root.internalAddressOf('token', tags.join()), tags })
      // With the authority down, this takes memory's word where an offer inside an inheriting load would not.
      const known = await entry.read()
      if (known !== undefined) return known
      const offered = crypto.randomUUID()
      const token = await entry.offer(offered, ttl)
      return token === offered ? entry.read() : token
    },

    reportBypass: (event) => monitor.bypass(event),
    fillOf: LoaderCall.fillOf,
    now: () => settings.clock.now(),
    report: (error) => monitor.error(error),
  }
}
