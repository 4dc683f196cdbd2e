import { randomUUID } from 'node:crypto'
import { createCache } from '@freshet/core'
import { memoryStore } from '@freshet/memory'
import { cachePlugin } from '@freshet/mongoose'
import mongoose, { Schema } from 'mongoose'

const url = process.env.MONGODB_URL
if (!url) throw new Error('Set MONGODB_URL to the address of a MongoDB')

const cache = createCache({ stores: [memoryStore()] })
mongoose.plugin(cachePlugin, { cache })

const Brand = mongoose.model('Brand', new Schema({ name: String }))
const Product = mongoose.model(
  'Product',
  new Schema({ name: String, price: Number, brand: { type: Schema.Types.ObjectId, ref: 'Brand' } }),
)

await mongoose.connect(url, { dbName: `freshet_example_${randomUUID().slice(0, 8)}`, monitorCommands: true })
const acme = await Brand.create({ name: 'Acme' })
await Product.create({ name: 'Anvil', price: 30, brand: acme._id })

let queried: string[] = []
mongoose.connection.getClient().on('commandStarted', ({ command }) => {
  if (command.find) queried.push(command.find)
})

async function show(step: string) {
  queried = []
  const product = await Product.findOne({ name: 'Anvil' })
    .populate<{ brand: { name: string } }>('brand')
    .cache({ ttl: '1m' })
    .orFail()
  const source = queried.join(' and ') || 'nothing'
  console.log(`${step}: ${product.name} by ${product.brand.name} costs ${product.price}. Queried ${source}.`)
  return product
}

await show('First read')
const anvil = await show('Second read')

// A hit is a real document, and each write invalidates before it resolves.
anvil.price = 25
await anvil.save()
await show('After save()')

await Brand.updateOne({ _id: acme._id }, { name: 'Apex' })
await show('After renaming the brand')

await mongoose.connection.dropDatabase()
await mongoose.disconnect()
await cache.close()
