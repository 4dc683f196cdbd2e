import { deserialize, EJSON, ObjectId, serialize } from 'bson'
import * as mingo from 'mingo'

export const failure = (code, errmsg) => Object.assign(new Error(errmsg), { code })

const copy = (document) => deserialize(serialize(document))
const same = (one, other) => EJSON.stringify(one) === EJSON.stringify(other)
const isReplacement = (update) => !Array.isArray(update) && !Object.keys(update).some((key) => key.startsWith('$'))

/** The collections of all databases, by `db.name`. Documents are replaced, never changed, so a snapshot is cheap. */
export class Data {
  collections = new Map()
  /** The changes so far, as a change stream reports them. */
  changes = []

  snapshot() {
    const entries = [...this.collections].map(([name, collection]) => [
      name,
      { ...collection, documents: [...collection.documents] },
    ])
    return Object.assign(new Data(), { collections: new Map(entries) })
  }

  open(name, options = {}) {
    if (!this.collections.has(name)) this.collections.set(name, { documents: [], indexes: [], options })
    return this.collections.get(name)
  }

  documentsOf(name) {
    const { documents = [], options = {} } = this.collections.get(name) ?? {}
    return options.viewOn ? this.aggregate(`${name.split('.')[0]}.${options.viewOn}`, options.pipeline) : documents
  }

  aggregate(name, pipeline, { collation, let: variables } = {}) {
    const collectionResolver = (other) => this.documentsOf(`${name.split('.')[0]}.${other}`).map(copy)
    return mingo.aggregate(this.documentsOf(name).map(copy), pipeline, { collectionResolver, collation, variables })
  }

  match(name, filter = {}, sort = undefined) {
    const cursor = mingo.find(this.documentsOf(name), filter)
    return (sort && Object.keys(sort).length > 0 ? cursor.sort(sort) : cursor).all().map(copy)
  }

  /** Replaces `before` by `after`. Either may be missing. */
  put(name, before, after) {
    const { documents, indexes } = this.open(name)
    const at = before ? documents.findIndex(({ _id }) => same(_id, before._id)) : documents.length
    for (const field of after
      ? ['_id', ...indexes.filter(({ unique }) => unique).flatMap(({ key }) => Object.keys(key))]
      : []) {
      if (documents.some((other, index) => index !== at && same(other[field], after[field])))
        throw failure(11_000, 'E11000 duplicate key')
    }
    documents.splice(at, 1, ...(after ? [after] : []))
    this.note(name, before ? (after ? 'replace' : 'delete') : 'insert', { documentKey: { _id: (after ?? before)._id } })
    return after
  }

  note(name, operationType, more) {
    const [db, ...coll] = name.split('.')
    this.changes.push({ operationType, ns: { db, coll: coll.join('.') }, ...more })
  }

  insert(name, document) {
    return this.put(name, undefined, { _id: new ObjectId(), ...document })
  }

  /** Gives the documents before and after. */
  update(name, { q, u, multi, upsert, sort }) {
    const { $setOnInsert, ...operators } = Array.isArray(u) ? {} : u
    function changed(document) {
      if (Array.isArray(u)) return mingo.aggregate([copy(document)], u)[0]
      if (isReplacement(u)) return { _id: document._id, ...u }
      const documents = [copy(document)]
      if (Object.keys(operators).length > 0) mingo.updateOne(documents, {}, operators)
      return documents[0]
    }
    const found = this.match(name, q, sort).slice(0, multi ? undefined : 1)
    if (found.length > 0 || !upsert) return found.map((before) => [before, this.put(name, before, changed(before))])
    const equalities = Object.entries(q).filter(([key, value]) => !key.startsWith('$') && value?.constructor !== Object)
    return [
      [null, this.insert(name, changed({ _id: new ObjectId(), ...Object.fromEntries(equalities), ...$setOnInsert }))],
    ]
  }

  delete(name, { q, limit, sort }) {
    const found = this.match(name, q, sort).slice(0, limit || undefined)
    for (const document of found) this.put(name, document, undefined)
    return found
  }

  rename(name, to) {
    this.collections.set(to, this.open(name))
    this.collections.delete(name)
    this.note(name, 'rename')
  }

  drop(name) {
    if (this.collections.delete(name)) this.note(name, 'drop')
  }
}
