import { compressed } from '@freshet/core/node'
import { cacheHandler } from '@freshet/http'
import { memcachedStore } from '@freshet/memcached'
import { cachePlugin } from '@freshet/mongoose'
import { cachedPool } from '@freshet/postgres'
import { type Model, Schema } from 'mongoose'
import { throwsCacheError } from './job.js'

const wrong = { noSuchOption: true } as never
throwsCacheError(() => compressed(wrong, wrong))
throwsCacheError(() => cacheHandler(wrong, wrong))
throwsCacheError(() => memcachedStore(wrong))
throwsCacheError(() => cachedPool(wrong, wrong))
throwsCacheError(() => cachePlugin(new Schema({}, { cache: { ttl: '1m' } }), wrong))

/** Compiles only if the plugin's additions to Mongoose's types have arrived. */
export async function firstName(users: Model<{ name: string }>): Promise<string> {
  // @ts-expect-error There is no such option.
  users.find().cache({ tll: 1 })
  return (await users.findOne().cache({ ttl: '1m' }).orFail()).name
}

console.log('done')
