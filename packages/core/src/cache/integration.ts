import type { Finding, Integration } from '../contracts/integration.ts'
import type { Entry } from '../entry/entry.ts'
import type { Keyspace } from '../entry/keys.ts'
import { lookup } from '../levels/lookup.ts'
import { LoaderCall } from '../load/loader-context.ts'
import { Heir, heirOf } from '../load/tag-collector.ts'
import { resolvePolicy } from '../options/entry-options.ts'
import type { LevelCounter } from '../support/monitor.ts'
import { SharedNote } from '../warming/internal-entry.ts'
import type { Engine } from './engine.ts'

export function integrationFor(engine: Engine, space: Keyspace): Integration {
  const { stack, reader } = engine
  const { settings, monitor, locals } = stack

  function finding(key: string, entry: Entry, level: LevelCounter): Finding {
    const staleFor = settings.clock.now() - entry.lifetime.freshUntil
    function use(): void {
      monitor.hit(key, level)
      heirOf(stack)?.inherit(entry.tags, staleFor >= 0)
    }
    return { value: entry.value.take('none'), staleFor, use }
  }

  return {
    peek(key, tags) {
      if (engine.closing.isStopped) return Promise.resolve(undefined)
      const copy = locals.levels[0]?.peek(space, key, settings.clock.now())
      return reader.serveAtOnce(copy, key, undefined) ?? reader.get(space.addressOf(key, tags), undefined, false)
    },

    async find(key, tags) {
      engine.checkOpen()
      const [memory] = locals.levels
      const copy = heirOf(stack) ? undefined : memory?.peek(space, key, settings.clock.now())
      if (memory && copy) return finding(key, copy.entry, memory.counter)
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
      const heir = new Heir(stack)
      return { result: heir.run(work), tags: heir.tags }
    },

    addTags(tags, areStored) {
      const heir = heirOf(stack)
      heir?.inherit(areStored ? tags : space.storedTags(tags))
      return heir !== undefined
    },

    bypassed: (tags) => heirOf(stack)?.inherit(space.storedTags(tags), true),

    async sharedToken(tag, ttl) {
      const tags = space.storedTags([tag])
      const note = new SharedNote<string>(engine, { ...stack.root.noteOf('token', tags.join()), tags })
      // With the authority down, this takes memory's word where an offer inside an inheriting load would not.
      const known = await note.read()
      if (known !== undefined) return known
      const offered = crypto.randomUUID()
      const token = await note.offer(offered, ttl)
      return token === offered ? note.read() : token
    },

    reportBypass: (event) => monitor.bypass(event),
    fillOf: LoaderCall.fillOf,
    now: () => settings.clock.now(),
    report: (error) => monitor.error(error),
  }
}
