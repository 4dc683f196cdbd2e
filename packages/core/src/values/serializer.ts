import type { Serializer } from '../contracts/serializer.ts'
import { SerializationError } from '../errors.ts'
import { badOption, checkOptionNames } from '../options/checks.ts'
import { decodeText, encodeText } from '../support/bytes.ts'
import { boundedSerializer, Oversize } from './bounded-serializer.ts'
import { type Class, type ClassCodec, Classes } from './classes.ts'
import { writeJson } from './json-writer.ts'
import { className } from './kinds.ts'
import { Normalizer } from './normalizer.ts'
import { revive } from './revive.ts'
import { richReader } from './rich-format.ts'
import { writeRich } from './rich-writer.ts'
import { isJson } from './tree.ts'

/** The options of `createSerializer`. */
export interface SerializerOptions {
  /** Classes whose instances come back as instances, and can be arguments of a wrapped function. */
  classes?: ReadonlyArray<Class | ClassCodec>
  /**
   * What becomes of an instance of any other class. With `'warn'`, the default, it is cached as plain data, with one
   * warning for its class. With `'refuse'` it is a `SerializationError`.
   */
  unregisteredClasses?: 'warn' | 'refuse' | undefined
}

/** Starts a value in the rich format. No JSON text starts with it. */
const RICH = '!'
const RICH_BYTE = RICH.charCodeAt(0)
const FIX = 'To keep the class, register it with createSerializer({ classes }).'

const parse = (bytes: Uint8Array) => JSON.parse(decodeText(bytes))

/** The default serializer. It keeps what `structuredClone` keeps, Buffer, URL, and the classes you register. */
export function createSerializer(options: SerializerOptions = {}): Serializer {
  checkOptionNames(options, ['classes', 'unregisteredClasses'])
  const { unregisteredClasses = 'warn' } = options
  if (unregisteredClasses !== 'warn' && unregisteredClasses !== 'refuse') {
    throw badOption('unregisteredClasses', unregisteredClasses, `'warn' or 'refuse'`)
  }
  const classes = new Classes(options.classes ?? [])
  const readRich = richReader(classes)
  const warned = new WeakSet<object>()

  return boundedSerializer({
    classes,
    // A registration may give Dates or arrays an encoding of their own.
    keepsTrees: ![Date, Array].some((type) => classes.withPrototype(type.prototype)),

    serializeWithin(value, context, maxBytes) {
      if (isJson(value)) return writeJson(value, maxBytes)
      const snapshot = new Normalizer(classes, (instance, path) => {
        if (unregisteredClasses === 'refuse') {
          throw new SerializationError(path, `its class, ${className(instance)}, is not registered. ${FIX}`)
        }
        const prototype = Object.getPrototypeOf(instance)
        if (warned.has(prototype)) return
        warned.add(prototype)
        context.warn(`The ${className(instance)} at ${path} is cached as plain data. ${FIX}`)
      }).snapshotOf(value)
      const written = writeRich(snapshot, maxBytes)
      return typeof written === 'string'
        ? encodeText(RICH + written)
        : new Oversize(written.size, () => revive(snapshot, classes))
    },

    deserialize: (bytes) => (bytes[0] === RICH_BYTE ? readRich(parse(bytes.subarray(1))) : parse(bytes)),
  })
}
