import { cachePlugin, watchChanges } from '@freshet/mongoose'
import { withFailures } from '@freshet/testkit'
import { describe, expect, test, vi } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { eventually, nextEvent, times } from '#support/gates'
import { id, openShop, sharedMongo, VERSIONS } from './shop.mjs'

const mongo = sharedMongo()

describe.each(VERSIONS)('Mongoose $version', ({ mongoose: library }) => {
  async function open(options) {
    const shop = await openShop(library, mongo.url, options)
    const isCached = async (make) => (await make().then(() => true)) && shop.isHit(make())
    return { ...shop, isCached, join: (more) => openShop(library, mongo.url, { dbName: shop.dbName, ...more }) }
  }

  test('caches only where asked, and a schema can make it the default', async () => {
    const [plain, always] = [await open(), await open({ customize: (schema) => schema.set('cache', { ttl: '1m' }) })]
    for (const read of [(model) => model.find().populate('brand'), (model) => model.aggregate([{ $match: {} }])]) {
      const cases = [() => read(plain.Product), () => read(plain.Product).cache()]
      const defaults = [() => read(always.Product), () => read(always.Book), () => read(always.Product).cache(false)]
      const results = []
      for (const make of cases) results.push(await plain.isCached(make))
      for (const make of defaults) results.push(await always.isCached(make))
      expect(results).toEqual([false, true, true, true, false])
    }
  })

  test('works as a global plugin', async () => {
    const { mongoose, connection, cache, isCached } = await open()
    mongoose.plugin(cachePlugin, { cache })
    const Note = connection.model('Note', new mongoose.Schema({ text: String }))
    await Note.init()
    expect(await isCached(() => Note.find().cache().clone())).toBe(true)
  })

  test('takes a TTL and tags, and refuses wrong ones', async () => {
    const clock = testClock()
    const { Product, cache, isHit, isCached, mongoose } = await open({ cache: testCache({ clock }) })
    const read = () => Product.find().cache({ ttl: '1s', tags: ['mine'] })
    await Product.find().cache()
    await read()
    await cache.invalidateTags('mine')
    expect([await isHit(read()), await isHit(read()), clock.advance(1000) ?? (await isHit(read()))]).toEqual([
      false,
      true,
      false,
    ])
    expect(await isCached(() => Product.find().cache())).toBe(true)
    expect(() => Product.find().cache({ ttl: 'soon' })).toThrow(expect.objectContaining({ input: 'ttl' }))
    expect(() => Product.aggregate([]).cache(60)).toThrow(expect.objectContaining({ input: 'cache' }))
    expect(() => new mongoose.Schema({}).plugin(cachePlugin, {})).toThrow(expect.objectContaining({ input: 'cache' }))
  })

  test('queries that differ have entries of their own, and those that are cast alike share one', async () => {
    const { Product, isHit } = await open()
    const distinct = [
      ...[/a/, /b/, /b/i, 'b'].map((name) => Product.find({ name })),
      ...[
        { name: 1, price: 1 },
        { price: 1, name: 1 },
      ].map((order) => Product.find().sort(order)),
      ...[1, 2].flatMap((count) => [Product.find().limit(count), Product.find().skip(count)]),
      ...[
        Product.find(),
        Product.find().select('name'),
        Product.findOne(),
        Product.countDocuments(),
        Product.find({ price: 10 }),
      ],
      Product.find().collation({ locale: 'en', strength: 1 }),
    ]
    for (const query of distinct) expect(await isHit(query.cache())).toBe(false)
    expect(await isHit(Product.find({ price: '10' }).lean().comment('any').cache())).toBe(true)
  })

  test('the same model on two databases has separate entries', async () => {
    const one = await open()
    const other = await open({ cache: one.cache })
    await other.Product.deleteMany()
    expect([await one.Product.countDocuments().cache(), await other.Product.countDocuments().cache()]).toEqual([3, 0])
  })

  test("the user's middleware runs on a hit, and what it adds is part of the key", async () => {
    let ceiling = 15
    const after = vi.fn()
    const { Product, isHit } = await open({
      customize(schema) {
        schema.pre('find', function () {
          this.where({ price: { $lt: ceiling } }).populate('brand')
        })
        schema.post('find', (documents) => after(documents.map(({ brand }) => brand?.name)))
      },
    })
    await Product.find().cache()
    expect(await isHit(Product.find().cache())).toBe(true)
    ceiling = 0
    await Product.find().cache()
    expect(after.mock.calls).toEqual([[['Acme']], [['Acme']], [[]]])
  })

  test('concurrent callers share one command, and get documents of their own', async () => {
    const { Product, cache } = await open()
    const products = await Promise.all(times(20, () => Product.findById(id(1)).lean().cache()))
    products[0].labels.push('changed')
    expect([cache.stats().loads, products.filter(({ labels }) => labels.length === 2).length]).toEqual([1, 19])
  })

  test('a lookup by id survives the writes that name other ids', async () => {
    const { Product, isHit } = await open()
    const read = () => Product.findById(id(1)).cache()
    await read()
    await Product.create({ name: 'new' })
    await Product.insertMany([{ name: 'newer' }])
    await Product.updateMany({ _id: { $in: [id(2), id(3)] } }, { price: 1 })
    await Product.bulkWrite([
      { deleteOne: { filter: { _id: id(2) } } },
      { insertOne: { document: { name: 'newest' } } },
    ])
    expect(await isHit(read())).toBe(true)
    for (const options of [{ collation: { locale: 'en' } }, {}]) {
      await Product.updateOne({ _id: options.collation ? id(3) : { $ne: id(3) } }, { price: 2 }, options)
      expect(await isHit(read())).toBe(false)
    }
  })

  test('what cannot be proved safe is not cached', async () => {
    const { Product, connection, cache } = await open()
    const session = await connection.startSession()
    const reads = [
      () => Product.find().session(session).populate('brand').cache(),
      () =>
        Product.aggregate([{ $match: {} }])
          .session(session)
          .cache(),
      () => Product.find().populate('brand').cache().cursor().toArray(),
      () =>
        Product.aggregate([{ $match: {} }])
          .cache()
          .cursor()
          .next(),
      () => Product.find().read('secondaryPreferred').cache(),
      () =>
        Product.find({ $where: 'true' })
          .cache()
          .catch(() => {}),
      () => Product.find({ $expr: { $lt: [{ $rand: {} }, 2] } }).cache(),
      () => Product.aggregate([{ $sample: { size: 1 } }]).cache(),
      () => Product.aggregate([{ $facet: { at: [{ $project: { at: '$$NOW' } }] } }]).cache(),
      () => Product.aggregate([{ $unionWith: { coll: 'brands', pipeline: [{ $sample: { size: 1 } }] } }]).cache(),
      () => Product.aggregate([{ $out: 'copies' }]).cache(),
      () => Product.aggregate([{ $merge: 'copies' }]).cache(),
    ]
    for (const read of reads) await read()
    await session.endSession()
    expect(cache.stats()).toMatchObject({ hits: 0, misses: 0 })
  })

  test('a view, and a collection that gets a TTL index in any process, are not cached', async () => {
    const { Product, connection, cache, isCached, join } = await open()
    await connection.createCollection('cheap', { viewOn: 'products', pipeline: [{ $match: { price: 10 } }] })
    expect([
      await isCached(() => Product.aggregate().unionWith('cheap').cache()),
      await isCached(() => Product.find().cache()),
    ]).toEqual([false, true])
    await (await join({ cache })).Product.collection.createIndex({ addedAt: 1 }, { expireAfterSeconds: 2 ** 31 - 1 })
    expect(await isCached(() => Product.find().cache())).toBe(false)
  })

  test.each(['commits', 'aborts'])(
    'a transaction that %s is not cached, and invalidates only at a commit',
    async (end) => {
      const { Product, connection, isHit, join, cache } = await open({
        settings: { transactionAsyncLocalStorage: true },
      })
      const outsider = await join({ cache })
      const priceOn = async (model) => (await model.findById(id(1)).cache()).price
      await Promise.all([priceOn(Product), priceOn(outsider.Product)])
      await connection
        .transaction(async () => {
          await Product.updateOne({ _id: id(1) }, { price: 31 })
          expect([await priceOn(Product), await outsider.isHit(priceOn(outsider.Product))]).toEqual([31, true])
          if (end === 'aborts') throw 'undo'
        })
        .catch((error) => expect(error).toBe('undo'))
      expect([await isHit(priceOn(Product)), await priceOn(Product)]).toEqual(
        end === 'commits' ? [false, 31] : [true, 30],
      )
    },
  )

  test.each(['down', 'closed'])('with the cache %s, queries go to the database', async (state) => {
    const { Product, cache } = await open({
      cache: testCache({ stores: [withFailures(sharedMemory(), () => state === 'down')] }),
    })
    await Product.countDocuments().cache()
    if (state === 'closed') await cache.close()
    await Product.create({ name: 'new' })
    expect(await Product.countDocuments().cache()).toBe(4)
  })

  describe('watchChanges', () => {
    async function watched() {
      const shop = await open()
      const outsider = await shop.join({ cache: null })
      const price = async (number) => (await shop.Product.findById(id(number)).cache())?.price
      await price(1)
      await outsider.Product.updateOne({ _id: id(1) }, { price: 31 })
      expect(await price(1)).toBe(30)
      await watchChanges(shop.connection, { cache: shop.cache }).ready
      return { ...shop, outsider, price }
    }

    test('trusts nothing older than itself, and follows outside writes by id', async () => {
      const { outsider, price, isHit } = await watched()
      expect([await price(1), await price(2)]).toEqual([31, 10])
      await outsider.Product.updateMany({ name: 'anvil' }, { price: 32 })
      await eventually(async () => expect(await price(1)).toBe(32))
      await eventually(async () => expect(await isHit(price(2))).toBe(true))
      await outsider.connection.dropCollection('products')
      await eventually(async () => expect(await price(2)).toBeUndefined())
    })

    test('while it is down reads go to the database, and after the gap nothing older is served', async () => {
      const { outsider, price, isHit, cache, mongoose } = await watched()
      await price(1)
      const reported = nextEvent(cache, 'error')
      const broken = vi
        .spyOn(mongoose.mongo.ChangeStream.prototype, 'tryNext')
        .mockRejectedValue(new Error('history lost'))
      expect(await reported).toMatchObject({ code: 'SOURCE_FAILED' })
      await outsider.Product.updateOne({ _id: id(1) }, { price: 32 })
      expect([await price(1), await isHit(price(1))]).toEqual([32, false])
      broken.mockRestore()
      await eventually(async () => expect([await price(1), await isHit(price(1))]).toEqual([32, true]))
    })
  })
})
