import { createSerializer } from '@freshet/core'
import { describe, expect, test } from 'vitest'
import { setups, testCache } from '#support/caches'
import { collect, times } from '#support/gates'
import { sharedRedis } from '#support/redis'

const samples = [
  { kind: 'plain data', make: () => ({ list: [{ n: 1 }] }), spoil: (value) => value.list[0].n++ },
  { kind: 'a Date', make: () => ({ at: new Date(5) }), spoil: (value) => value.at.setTime(6) },
  { kind: 'a Map', make: () => ({ map: new Map([[1, { n: 1 }]]) }), spoil: (value) => value.map.get(1).n++ },
  { kind: 'a Buffer', make: () => Buffer.from('abc'), spoil: (value) => value.fill(0) },
]

function attempt(change) {
  try {
    change()
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError)
  }
}

describe.each(setups(sharedRedis()))('on $name', ({ fleet }) => {
  describe.each(['copy', 'freeze'])('with isolation %s', (isolation) => {
    test.each(samples)('nobody can change $kind for another', async ({ make, spoil }) => {
      const cache = fleet()({ isolation })
      const [loaded, set] = [make(), make()]
      const coalesced = await Promise.all(times(4, () => cache.getOrSet('loaded', () => loaded)))
      const setting = cache.set('set', set)
      spoil(set)
      spoil(loaded)
      await setting
      for (const value of coalesced) {
        expect(value).toStrictEqual(make())
        attempt(() => spoil(value))
      }
      for (const key of times(8, (index) => (index % 2 ? 'loaded' : 'set'))) {
        const value = await cache.get(key)
        expect(value).toStrictEqual(make())
        attempt(() => spoil(value))
      }
    })
  })

  test.each(['copy', 'freeze', 'none'])('a miss equals a hit, with isolation %s', async (isolation) => {
    class Row {
      id = 1n
      at = new Date(5)
    }
    const instance = fleet()
    const cache = instance({ isolation })
    const warnings = collect(cache, 'warning')
    const load = () => [new Row(), new Row()]
    const values = [await cache.getOrSet('a', load), await cache.get('a'), await instance({ isolation }).get('a')]
    expect(values).toStrictEqual(times(3, () => times(2, () => ({ id: 1n, at: new Date(5) }))))
    expect(warnings).toEqual([{ message: expect.stringContaining('Row at value[0]') }])
  })

  test('a value that cannot be cached is an error that names its path, and changes nothing', async () => {
    const cache = fleet()()
    const bad = { items: [{ onChange() {} }] }
    const refusal = { name: 'SerializationError', code: 'UNSERIALIZABLE', path: 'value.items[0].onChange' }
    await cache.set('a', 'kept')
    await expect(cache.setMany(Object.entries({ a: 'replaced', b: bad }))).rejects.toMatchObject(refusal)
    await expect(cache.getOrSet('b', () => bad)).rejects.toMatchObject(refusal)
    expect([await cache.get('a'), await cache.getOrSet('b', () => 'next')]).toEqual(['kept', 'next'])
  })

  test('registered classes come back on every hit', async () => {
    class Point {
      x = 1
    }
    const cache = fleet()({ serializer: createSerializer({ classes: [Point] }) })
    for (let call = 0; call < 4; call++) expect(await cache.getOrSet('a', () => new Point())).toStrictEqual(new Point())
  })
})

test("'freeze' shares one frozen value, and leaves the loader's own alone", async () => {
  const cache = testCache({ isolation: 'freeze' })
  const own = { list: [{}] }
  const value = await cache.getOrSet('a', () => own)
  expect(await cache.get('a')).toBe(value)
  expect([Object.isFrozen(value.list[0]), Object.isFrozen(own)]).toEqual([true, false])
})

test("'none' shares one value", async () => {
  const cache = testCache({ isolation: 'none' })
  const value = await cache.getOrSet('a', () => ({ at: new Map() }))
  expect(await cache.get('a')).toBe(value)
  expect(Object.isFrozen(value)).toBe(false)
})
