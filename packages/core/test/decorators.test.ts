import { readFileSync } from 'node:fs'
import * as core from '@freshet/core'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { testCache } from '#support/caches'
import 'reflect-metadata'

const source = readFileSync(new URL('fixtures/decorated.check.ts', import.meta.url), 'utf8')

describe.each([false, true])('with experimentalDecorators %s', (experimentalDecorators) => {
  function define(cache) {
    const compilerOptions = { module: 'CommonJS', target: 'ES2022', experimentalDecorators }
    const exports = {}
    new Function('exports', 'require', ts.transpileModule(source, { compilerOptions }).outputText)(exports, () => core)
    return exports.defineService(cache)
  }

  test('@cached caches by arguments, in the scope that the instance gives', async () => {
    const cache = testCache()
    const Users = define(cache)
    const [one, twin, tenant] = [new Users(cache), new Users(cache), new Users(cache.scope('tenant'))]
    expect([await one.find(1), await one.find(1, 'de'), await twin.find(1), await tenant.find(1)]).toEqual(
      ['en', 'de', 'en', 'en'].map((locale) => `1 old ${locale}`),
    )
    expect([one.loads, twin.loads, tenant.loads, one.find.name]).toEqual([2, 0, 1, 'find'])
    expect(await Users.count('a')).toBe(await Users.count('a'))
  })

  test('an override and the method it calls have entries of their own, and two classes cannot share a name', async () => {
    const cache = testCache({ maxWait: '1h' })
    const [Users, Namesake] = [define(cache), define(cache)]
    expect([await new Users.Admins(cache).find(1), await new Users(cache).find(1)]).toEqual([
      'admin 1 old en',
      '1 old en',
    ])
    await expect(new Namesake(cache).find(1)).rejects.toMatchObject({ code: 'INVALID_OPTION', input: 'name' })
  })

  test('@invalidates acts after the method, also when that fails', async () => {
    const cache = testCache()
    const users = new (define(cache))(cache)
    await Promise.all([users.find(1), users.find(2), cache.set('list', [])])
    expect(await users.rename(1, 'new')).toBe('new')
    expect([await users.find(1), await users.find(2), await cache.has('list')]).toEqual(['1 new en', '2 old en', false])
    await expect(users.rename(1, 'failing')).rejects.toThrow('too late')
    expect(await users.find(1)).toBe('1 failing en')
  })
})

test('metadata that another decorator put on the method is kept', () => {
  const descriptor = { value: async () => {} }
  Reflect.defineMetadata('path', '/users', descriptor.value)
  expect(Reflect.getMetadata('path', core.cached(testCache())({}, 'find', descriptor).value)).toBe('/users')
})

test('a decorator on something else than a method is refused', () => {
  expect(() => core.cached(testCache())(undefined, { kind: 'field', name: 'a' })).toThrow(core.InputError)
  expect(() => core.cached(testCache())({}, 'a', undefined)).toThrow(core.InputError)
})
