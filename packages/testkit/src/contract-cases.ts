import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Store, Stored, Version } from '@freshet/core'

/** `key` makes a key that no other case uses. */
export type ContractCase = (store: Store, key: (name: string) => string) => Promise<void>

const MINUTE = 60_000
const bytes = (text: string) => new TextEncoder().encode(text)

function unwrap<Result>(result: Result | Error): Result {
  if (result instanceof Error) throw result
  return result
}

const readOne = async (store: Store, key: string): Promise<Stored | undefined> => unwrap((await store.read([key]))[0])

async function readTexts(store: Store, keys: readonly string[]): Promise<Array<string | undefined>> {
  return (await store.read(keys)).map(unwrap).map((stored) => stored && new TextDecoder().decode(stored.value))
}

async function writeOne(store: Store, key: string, text: string, ttl = MINUTE): Promise<Version | undefined> {
  return unwrap((await store.write([{ key, value: bytes(text), ttl }]))[0])
}

async function swapOne(store: Store, key: string, expected: Version | undefined, text: string, ttl = MINUTE) {
  return unwrap((await store.swap([{ key, expected, value: bytes(text), ttl }]))[0])
}

/** A server's clock cannot be faked, so this waits for real. */
async function waitUntilGone(store: Store, key: string): Promise<void> {
  for (let look = 0; await readOne(store, key); look++) {
    assert.ok(look < 250, 'the key never expired')
    await sleep(20)
  }
}

export const contractCases: Record<string, ContractCase> = {
  async 'reads in the order of the keys, with misses and repeats'(store, key) {
    await store.write(['a', 'b'].map((name) => ({ key: key(name), value: bytes(name), ttl: MINUTE })))
    assert.deepEqual(await readTexts(store, ['b', 'x', 'a', 'b'].map(key)), ['b', undefined, 'a', 'b'])
  },

  async 'keeps bytes exactly, also those of a view into a larger buffer'(store, key) {
    const buffer = Uint8Array.from({ length: 200_000 }, (_, index) => index * 31)
    for (const value of [buffer, buffer.subarray(7, 300), buffer.subarray(0, 1)]) {
      const [version] = await store.write([{ key: key('a'), value, ttl: MINUTE }])
      assert.ok(Buffer.from(value).equals((await readOne(store, key('a')))?.value ?? bytes('missing')))
      assert.notEqual(await swapOne(store, key('a'), unwrap(version), 'next'), undefined)
    }
  },

  async 'keeps all keys apart, whatever is in them'(store, key) {
    const long = 'k'.repeat(20_000)
    const keys = ['', ' ', 'a b', 'a\r\nb', 'a\0b', 'A', 'a', 'é', 'e\u0301', '😀', '*', '{x}', `${long}1`, `${long}2`]
    await store.write(keys.map((name) => ({ key: key(name), value: bytes(`<${name}>`), ttl: MINUTE })))
    assert.deepEqual(
      await readTexts(store, keys.map(key)),
      keys.map((name) => `<${name}>`),
    )
  },

  async 'deletes the given keys alone, present or not'(store, key) {
    await Promise.all(['a', 'b', 'c'].map((name) => writeOne(store, key(name), name)))
    await store.delete(['a', 'x', 'c', 'a'].map(key))
    assert.deepEqual(await readTexts(store, ['a', 'b', 'c'].map(key)), [undefined, 'b', undefined])
  },

  async 'swaps into a key that must be absent only if it is'(store, key) {
    assert.notEqual(await swapOne(store, key('a'), undefined, 'first'), undefined)
    assert.equal(await swapOne(store, key('a'), undefined, 'second'), undefined)
    assert.deepEqual(await readTexts(store, [key('a')]), ['first'])
  },

  async 'takes the version that a write, a swap or a read gave'(store, key) {
    const swapped = await swapOne(store, key('a'), await writeOne(store, key('a'), '1'), '2')
    assert.notEqual(swapped, undefined)
    assert.notEqual(await swapOne(store, key('a'), swapped, '3'), undefined)
    assert.notEqual(await swapOne(store, key('a'), (await readOne(store, key('a')))?.version, '4'), undefined)
    assert.deepEqual(await readTexts(store, [key('a')]), ['4'])
  },

  async 'refuses a swap after a write or a delete'(store, key) {
    for (const padding of ['', 'x'.repeat(100), 'x'.repeat(5000)]) {
      const overwritten = await writeOne(store, key('a'), `${padding}1`)
      const deleted = await writeOne(store, key('a'), `${padding}2`)
      assert.equal(await swapOne(store, key('a'), overwritten, 'late'), undefined)
      assert.deepEqual(await readTexts(store, [key('a')]), [`${padding}2`])
      await store.delete([key('a')])
      assert.equal(await swapOne(store, key('a'), deleted, 'late'), undefined)
      assert.equal(await readOne(store, key('a')), undefined)
    }
  },

  async 'lets one of many racing swaps win, in one batch or in several'(store, key) {
    const swaps = Array.from({ length: 20 }, (_, index) => ({ value: bytes(`${index}`), ttl: MINUTE }))
    for (const expected of [undefined, await writeOne(store, key('present'), 'old')]) {
      const racing = swaps.map((swap) => ({ ...swap, expected, key: key(expected ? 'present' : 'absent') }))
      const batches = [racing.slice(0, 10), ...racing.slice(10).map((swap) => [swap])]
      const results = (await Promise.all(batches.map((batch) => store.swap(batch)))).flat().map(unwrap)
      const winners = results.flatMap((result, index) => (result === undefined ? [] : [`${index}`]))
      assert.deepEqual(winners, await readTexts(store, [key(expected ? 'present' : 'absent')]))
    }
  },

  async 'answers each item of a large batch on its own'(store, key) {
    const names = Array.from({ length: 256 }, (_, index) => `${index}`)
    const taken = names.filter((_, index) => index % 3 === 0)
    await store.write(taken.map((name) => ({ key: key(name), value: bytes('old'), ttl: MINUTE })))
    const swaps = names.map((name) => ({ key: key(name), expected: undefined, value: bytes(name), ttl: MINUTE }))
    const results = (await store.swap(swaps)).map(unwrap)
    assert.deepEqual(
      names.filter((_, index) => results[index] === undefined),
      taken,
    )
    assert.deepEqual(
      await readTexts(store, names.map(key)),
      names.map((name) => (taken.includes(name) ? 'old' : name)),
    )
  },

  async 'expires a key by the TTL of its last write, and not before'(store, key) {
    const kept = { days: 90 * 24 * 60 * MINUTE, centuries: 1e13, forEver: Number.POSITIVE_INFINITY }
    for (const [name, ttl] of Object.entries(kept)) {
      await swapOne(store, key(name), await writeOne(store, key(name), 'brief', 300), name, ttl)
    }
    await writeOne(store, key('instant'), 'a', 1)
    const version = await writeOne(store, key('brief'), 'a', Number.POSITIVE_INFINITY)
    const began = Date.now()
    await swapOne(store, key('brief'), version, 'b', 400)
    await waitUntilGone(store, key('brief'))
    assert.ok(Date.now() - began >= 399, 'the key expired early')
    await waitUntilGone(store, key('instant'))
    assert.deepEqual(await readTexts(store, Object.keys(kept).map(key)), Object.keys(kept))
    assert.notEqual(await swapOne(store, key('brief'), undefined, 'again'), undefined)
  },
}
