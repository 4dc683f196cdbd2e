import { expect, test, vi } from 'vitest'
import { testCache } from '#support/caches'
import { collect } from '#support/gates'

const fakes = [
  ['fake timers', () => vi.useFakeTimers()],
  ['a fake time alone', () => vi.setSystemTime(Date.now())],
]

test.each(fakes)('under %s, a Date raises no warning and makes the usual key', async (_name, fake) => {
  const cache = testCache()
  const warnings = collect(cache, 'warning')
  const load = vi.fn((at) => ({ at }))
  const find = cache.wrap('find', load)
  for (let read = 0; read < 3; read++) await find(new Date(5))
  fake()
  for (let read = 0; read < 40; read++) {
    for (const time of [5, 6]) expect((await find(new Date(time))).at.getTime()).toBe(time)
  }
  const leftOver = new Date(7)
  vi.useRealTimers()
  for (const at of [new Date(6), leftOver]) expect((await find(at)).at.getTime()).toBe(at.getTime())
  expect([load.mock.calls.length, warnings]).toEqual([3, []])
})
