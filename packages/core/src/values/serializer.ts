import type { Serializer } from '../contracts/serializer.ts'
import { checkOptionNames } from '../options/checks.ts'
import { encodeText } from '../support/bytes.ts'
import { type Class, type ClassCodec, Classes } from './classes.ts'
import { className } from './kinds.ts'
import { Normalizer } from './normalizer.ts'
import { richReader, writeRich } from './rich-format.ts'
import { isJson } from './tree.ts'

/** The options of `createSerializer`. */
export interface SerializerOptions {
  /** Classes whose instances come back as instances. */
  classes?: ReadonlyArray<Class | ClassCodec>
}

/** Starts a value in the rich format. No JSON text starts with it. */
const RICH = '!'
const LONE_SURROGATE = /\p{Surrogate}/gu
const decoder = new TextDecoder()

/** UTF-8 cannot hold a lone surrogate. `JSON.stringify` escapes them, and the rich text is JSON too. */
const escapeSurrogates = (json: string): string =>
  json.replace(LONE_SURROGATE, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`)

/** The default serializer. It keeps what `structuredClone` keeps, Buffer, URL, and the classes you register. */
export function createSerializer(options: SerializerOptions = {}): Serializer {
  checkOptionNames(options, ['classes'])
  const classes = new Classes(options.classes ?? [])
  const readRich = richReader(classes)
  const warned = new WeakSet<object>()

  return {
    serialize(value, context) {
      if (isJson(value)) return encodeText(JSON.stringify(value))
      const normalized = new Normalizer(classes, (instance, path) => {
        const prototype = Object.getPrototypeOf(instance)
        if (warned.has(prototype)) return
        warned.add(prototype)
        const fix = 'To keep the class, register it with createSerializer({ classes }).'
        context.warn(`The ${className(instance)} at ${path} is cached as plain data. ${fix}`)
      }).visit(value)
      return encodeText(RICH + escapeSurrogates(writeRich(normalized)))
    },

    deserialize(bytes) {
      const text = decoder.decode(bytes)
      return text.startsWith(RICH) ? readRich(text.slice(RICH.length)) : JSON.parse(text)
    },
  }
}
