import { cachePlugin } from '@freshet/mongoose'
import { describe, expect, onTestFinished, test } from 'vitest'
import { testCache } from '#support/caches'
import { sharedMongo, VERSIONS } from './shop.mjs'

const mongo = sharedMongo()

describe.each(VERSIONS)('Mongoose $version', ({ mongoose: library }) => {
  test.each(['find', 'findOne', 'countDocuments'])(
    '%s gives its tags though it waited for the connection',
    async (method) => {
      const [mongoose, cache] = [new library.Mongoose(), testCache()]
      const schema = new mongoose.Schema({ price: Number }, { autoCreate: false, autoIndex: false })
      const Product = mongoose.model('Product', schema.plugin(cachePlugin, { cache }))
      const page = cache.wrap('page', async () => JSON.stringify(await Product[method]().cache()), {
        inheritTags: true,
      })
      const waiting = page()
      await new Promise(setImmediate)
      await mongoose.connect(mongo.url, { dbName: crypto.randomUUID() })
      onTestFinished(() => mongoose.disconnect())
      const before = await waiting
      await Product.create({ price: 1 })
      expect(await page()).not.toBe(before)
    },
  )
})
