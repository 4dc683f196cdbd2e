import type { Strategy } from '../contracts/strategy.ts'

/** A write saves, and caches what `save` returns, or else what it was given. The next read is a hit. */
export const writeThrough = (): Strategy => ({
  open: ({ source, entries }) => ({
    set: (id, value) =>
      entries.replaceWith(id, async (context) => {
        const saved = await source.save(id, value, context)
        return saved === undefined ? value : saved
      }),

    delete: (id) => entries.replaceWith(id, async (context) => void (await source.remove(id, context))),
  }),
})
