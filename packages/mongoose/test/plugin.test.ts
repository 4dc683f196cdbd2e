import { cachePlugin, watchChanges } from '@freshet/mongoose'
import { withFailures } from '@freshet/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sharedMemory, testCache, testClock } from '#support/caches'
import { eventually, gate, nextEvent, times } from '#support/gates'
import { id, openShop, sharedMongo, VERSIONS } from './shop.mjs'

const mongo = sharedMongo()

function spyOn(object, method) {
  const spy = vi.spyOn(object, method)
  onTestFinished(() => spy.mockRestore())
  return spy
}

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
    const store = sharedMemory()
    const { Product, connection, isCached, join } = await open({ cache: testCache({ stores: [store] }) })
    await connection.createCollection('cheap', { viewOn: 'products', pipeline: [{ $match: { price: 10 } }] })
    expect([
      await isCached(() => Product.aggregate().unionWith('cheap').cache()),
      await isCached(() => Product.find().cache()),
    ]).toEqual([false, true])
    const other = await join({ cache: testCache({ stores: [store] }) })
    await other.Product.collection.createIndex({ addedAt: 1 }, { expireAfterSeconds: 2 ** 31 - 1 })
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
    let isDown = false
    const { Product, cache, isCached } = await open({
      cache: testCache({ stores: [withFailures(sharedMemory(), () => isDown)] }),
    })
    expect(await isCached(() => Product.countDocuments().cache())).toBe(true)
    if (state === 'closed') await cache.close()
    else isDown = true
    await Product.create({ name: 'new' })
    expect(await Product.countDocuments().cache()).toBe(4)
  })

  test('a hit leaves no cursor open', async () => {
    const { Product, connection, isCached } = await open()
    for (const read of [() => Product.find().cache(), () => Product.aggregate([{ $match: {} }]).cache()])
      expect(await isCached(read)).toBe(true)
    expect(connection.getClient().s.activeCursors.size).toBe(0)
  })

  test.each([
    ['added to another', (base, Schema) => new Schema({}).add(base)],
    ['listed in another', (base, Schema) => new Schema([base, { more: Number }])],
    ['of another Mongoose', () => undefined],
  ])('a schema that is %s invalidates in a process that only writes', async (_how, derive) => {
    const { Product, cache, join } = await open()
    const { mongoose, connection } = await join({ cache: null })
    const base = new library.Schema({ name: String }).plugin(cachePlugin, { cache })
    const hook = vi.fn()
    base.post('init', () => hook())
    const Writer = connection.model('Writer', derive(base, mongoose.Schema) ?? base, 'products')
    await Writer.init()
    await Product.countDocuments().cache()
    await Writer.create({ name: 'new' })
    expect([await Product.countDocuments().cache(), hook.mock.calls.length]).toEqual([4, 0])
  })

  test.each(['bulk write', 'commit'])('an unanswered %s is invalidated again later', async (kind) => {
    const { Product, connection, mongoose, join } = await open()
    const outsider = await join({ cache: null })
    const session = await connection.startSession()
    if (kind === 'commit') {
      session.startTransaction()
      await Product.updateOne({ _id: id(1) }, { price: 31 }, { session })
    }
    const { MongoNetworkError, MongoServerError } = mongoose.mongo
    const lost =
      kind === 'commit'
        ? new MongoServerError({ message: 'unknown', errorLabels: ['UnknownTransactionCommitResult'] })
        : new MongoNetworkError('lost')
    const [server] = connection.getClient().topology.s.servers.values()
    const broken = spyOn(server, 'command').mockRejectedValue(lost)
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    await expect(
      kind === 'commit' ? session.commitTransaction() : Product.insertMany([{ name: 'late' }]),
    ).rejects.toThrow(lost.message)
    broken.mockRestore()
    await Product.countDocuments().cache()
    await outsider.Product.create({ name: 'late' })
    expect(await Product.countDocuments().cache()).toBe(3)
    await vi.advanceTimersByTimeAsync(1000)
    vi.useRealTimers()
    expect(await Product.countDocuments().cache()).toBe(4)
    // MongoDB never got the commit, and would not drop the database beside an open transaction.
    if (kind === 'commit') await session.commitTransaction()
    await session.endSession()
  })

  test('what is populated through a client without the plugin is not cached', async () => {
    const { Product, join } = await open()
    const [reader, writer] = [await join({ cache: null }), await join({ cache: null })]
    const brand = async () =>
      (await Product.findById(id(1)).populate({ path: 'brand', model: reader.Brand }).cache()).brand.name
    await brand()
    await writer.Brand.updateOne({}, { name: 'Apex' })
    expect(await brand()).toBe('Apex')
  })

  test('a query that is changed while it runs gives its result to nobody else', async () => {
    const { Product, connection, cache } = await open()
    const read = () => Product.find({ price: 10 }).lean().cache()
    const changed = read()
    await Product.findOne().cache()
    const [server] = connection.getClient().topology.s.servers.values()
    const [{ command }, sending, released] = [server, gate(), gate()]
    spyOn(server, 'command').mockImplementationOnce(async (...args) => {
      sending.open()
      await released.promise
      return command.apply(server, args)
    })
    const running = changed.exec()
    await sending.promise
    const joined = read().exec()
    await eventually(() => expect(cache.stats().misses).toBe(3))
    changed.where({ price: 20 })
    released.open()
    expect(await running).toMatchObject([{ price: 20 }])
    expect([await joined, await read()]).toMatchObject([[{ price: 10 }], [{ price: 10 }]])
  })

  test('only the local read concern is cached', async () => {
    const { Product, isCached } = await open()
    const results = []
    for (const level of ['local', 'majority', 'linearizable', 'available', 'snapshot'])
      results.push(await isCached(() => Product.find().readConcern(level).cache()))
    expect(results).toEqual([true, false, false, false, false])
  })

  test('an upsert whose filter lists ids can insert another', async () => {
    const { Product } = await open()
    await Product.findById(id(9)).cache()
    await Product.updateOne(
      { _id: { $in: [id(7), id(8)] } },
      { $setOnInsert: { _id: id(9), name: 'new' } },
      { upsert: true },
    )
    expect(await Product.findById(id(9)).cache()).not.toBeNull()
  })

  test.each([
    ['a TTL index', (db) => db.collection('logs').createIndex({ at: 1 }, { expireAfterSeconds: 60 })],
    ['a TTL index by name', (db) => db.createIndex('logs', { at: 1 }, { expireAfterSeconds: 60 })],
    ['a capped collection', (db) => db.createCollection('logs', { capped: true, size: 4096 })],
    ['a time series', (db) => db.createCollection('logs', { timeseries: { timeField: 'at' } })],
  ])('creating %s ends the caching of that collection alone', async (_what, create) => {
    const { Product, connection, isHit, isCached } = await open()
    const logs = () => Product.aggregate().unionWith('logs').cache()
    await Product.find().cache()
    expect(await isCached(logs)).toBe(true)
    await create(connection.db)
    expect([await isHit(logs()), await isCached(logs)]).toEqual([false, false])
    // The collections are inspected afresh, which another query can do.
    await Product.findOne().cache()
    expect(await isHit(Product.find().cache())).toBe(true)
  })

  test('an aborted signal fails a query that would be a hit', async () => {
    const { Product } = await open()
    await Product.find().cache()
    await expect(Product.find().setOptions({ signal: AbortSignal.abort() }).cache()).rejects.toThrow(/abort/i)
  })

  test('two copies of the package work side by side', async () => {
    const { Product, connection, mongoose, isCached } = await open()
    vi.resetModules()
    const copy = await import('@freshet/mongoose')
    expect(copy.cachePlugin).not.toBe(cachePlugin)
    const Note = connection.model('Note', new mongoose.Schema({}).plugin(copy.cachePlugin, { cache: testCache() }))
    await Note.init()
    for (const model of [Product, Note])
      expect(await isCached(() => model.aggregate([{ $match: {} }]).cache())).toBe(true)
    await Note.countDocuments().cache()
    await Note.create({})
    expect(await Note.countDocuments().cache()).toBe(1)
  })

  test('a UUID names a document, and so does a list of up to 100 ids', async () => {
    const { connection, mongoose, cache, isHit } = await open()
    const Key = connection.model('Key', new mongoose.Schema({ _id: 'UUID' }).plugin(cachePlugin, { cache }))
    await Key.init()
    const ids = times(101, () => crypto.randomUUID())
    const read = (count) => Key.find({ _id: { $in: ids.slice(0, count) } }).cache()
    await Promise.all([read(100), read(101)])
    await Key.create({ _id: crypto.randomUUID() })
    expect([await isHit(read(100)), await isHit(read(101))]).toEqual([true, false])
    await Key.create({ _id: ids[0] })
    expect(await isHit(read(100))).toBe(false)
  })

  test('a rename invalidates', async () => {
    const { Product } = await open()
    await Product.countDocuments().cache()
    await Product.collection.rename('former')
    expect(await Product.countDocuments().cache()).toBe(0)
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
      // With the clock stopped, a slow machine cannot make the watcher look silent.
      spyOn(Date, 'now').mockReturnValue(Date.now())
      expect([await price(1), await price(2)]).toEqual([31, 10])
      await outsider.Product.updateMany({ name: 'anvil' }, { price: 32 })
      await eventually(async () => expect(await price(1)).toBe(32))
      expect(await isHit(price(2))).toBe(true)
      await outsider.connection.dropCollection('products')
      await eventually(async () => expect(await price(2)).toBeUndefined())
    })

    test('opens a new stream when its database has been dropped', async () => {
      const { outsider, price, isHit, mongoose } = await watched()
      const { prototype } = mongoose.mongo.ChangeStream
      const { tryNext } = prototype
      // An ended stream answers at once, so a watcher that kept asking would freeze the run.
      const askEnded = vi.fn().mockRejectedValue(new Error('ended'))
      spyOn(prototype, 'tryNext').mockImplementation(function () {
        return this.closed ? askEnded() : tryNext.call(this)
      })
      await outsider.connection.dropDatabase()
      await outsider.Product.create({ _id: id(1), name: 'anvil', price: 32 })
      await eventually(async () => expect([await price(1), await isHit(price(1))]).toEqual([32, true]))
      await outsider.Product.updateOne({ _id: id(1) }, { price: 33 })
      await eventually(async () => expect([await price(1), await isHit(price(1))]).toEqual([33, true]))
      expect(askEnded).not.toHaveBeenCalled()
    })

    test('while it works through a backlog, reads go to the database', async () => {
      const { outsider, price, mongoose } = await watched()
      await price(1)
      const { prototype } = mongoose.mongo.ChangeStream
      const { tryNext } = prototype
      const [arrived, released] = [times(3, gate), times(3, gate)]
      let batches = 0
      spyOn(prototype, 'tryNext').mockImplementation(async function () {
        if (this.cursor.bufferedCount() === 0) {
          arrived[batches]?.open()
          await released[batches++]?.promise
        }
        return tryNext.call(this)
      })
      await arrived[0].promise
      await outsider.Review.collection.bulkWrite(
        times(2000, (stars) => ({ updateOne: { filter: {}, update: { $set: { stars } } } })),
      )
      await outsider.Product.updateOne({ _id: id(1) }, { price: 32 })
      spyOn(Date, 'now').mockReturnValue(Date.now() + 2000)
      released[0].open()
      released[1].open()
      await arrived[2].promise
      expect(await price(1)).toBe(32)
      released[2].open()
    })

    test('one that cannot open stops caching for any object of its scope, until it is closed', async () => {
      const root = testCache()
      const { Product, connection, mongoose, isCached } = await open({ cache: root.scope('shop') })
      spyOn(mongoose.mongo.ChangeStream.prototype, 'tryNext').mockRejectedValue(new Error('no replica set'))
      const watcher = watchChanges(connection, { cache: root.scope('shop') })
      expect(await isCached(() => Product.find().cache())).toBe(false)
      await watcher.close()
      await watcher.ready
      expect(await isCached(() => Product.find().cache())).toBe(true)
    })

    test('what is made of a query is neither served nor stored while it is down', async () => {
      const { outsider, price, cache, mongoose } = await watched()
      const page = cache.wrap('page', () => price(1), { inheritTags: true })
      await eventually(async () => expect([await page(), (await page.inspect()).servedBy]).toEqual([31, 'memory']))
      const down = nextEvent(cache, 'error', ({ code }) => code === 'SOURCE_FAILED')
      spyOn(mongoose.mongo.ChangeStream.prototype, 'tryNext').mockRejectedValue(new Error('down'))
      await down
      for (const changed of [32, 33]) {
        await outsider.Product.updateOne({ _id: id(1) }, { price: changed })
        expect(await page()).toBe(changed)
      }
    })

    test('goes on when the connection is opened again', async () => {
      const { outsider, price, connection, dbName, cache } = await watched()
      await price(1)
      await connection.close()
      await outsider.Product.updateOne({ _id: id(1) }, { price: 32 })
      await connection.openUri(mongo.url, { dbName })
      expect(await price(1)).toBe(32)
      const { hits } = cache.stats()
      await eventually(async () => expect([await price(1), cache.stats().hits > hits]).toEqual([32, true]))
      await outsider.Product.updateOne({ _id: id(1) }, { price: 33 })
      await eventually(async () => expect(await price(1)).toBe(33))
    })

    test('while it is down reads go to the database, and after the gap nothing older is served', async () => {
      const { outsider, price, isHit, cache, mongoose } = await watched()
      await price(1)
      const reported = nextEvent(cache, 'error')
      const broken = spyOn(mongoose.mongo.ChangeStream.prototype, 'tryNext').mockRejectedValue(
        new Error('history lost'),
      )
      expect(await reported).toMatchObject({ code: 'SOURCE_FAILED' })
      await outsider.Product.updateOne({ _id: id(1) }, { price: 32 })
      expect([await price(1), await isHit(price(1))]).toEqual([32, false])
      broken.mockRestore()
      await eventually(async () => expect([await price(1), await isHit(price(1))]).toEqual([32, true]))
    })
  })
})
