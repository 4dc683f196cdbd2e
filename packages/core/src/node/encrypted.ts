import { createCipheriv, createDecipheriv, createHmac, randomFillSync } from 'node:crypto'
import type { Serializer } from '../contracts/serializer.ts'
import { badOption, checkOptionNames, checkSerializer } from '../options/checks.ts'
import { boundedSerializer, classesOf, Oversize, serializeWithin } from '../values/bounded-serializer.ts'
import { parseSecret, type Secret } from './secret.ts'

/** The options of `encrypted`. */
export interface EncryptionOptions {
  /** The first encrypts. All of them decrypt, so that a key can be rotated. */
  keys: readonly Secret[]
}

const FORMAT = 1
const ID_AT = 1
const SALT_AT = 5
const IV_AT = 21
const HEADER_SIZE = 33
const authTagLength = 16

const hmac = (key: Buffer, data: Uint8Array | string): Buffer => createHmac('sha256', key).update(data).digest()

/** One key with random IVs is safe for 2^32 values, which a busy cache writes in days. So each value has its own. */
const cipherArguments = (key: Buffer, header: Buffer) =>
  ['aes-256-gcm', hmac(key, header.subarray(SALT_AT, IV_AT)), header.subarray(IV_AT), { authTagLength }] as const

/** Encrypts what `serializer` writes, with AES-256-GCM. A value that was changed, or moved to another key, is a miss. */
export function encrypted(serializer: Serializer, options: EncryptionOptions): Serializer {
  checkSerializer(serializer)
  checkOptionNames(options, ['keys'])
  if (!Array.isArray(options.keys) || options.keys.length === 0) {
    throw badOption('keys', typeof options.keys, 'a list of keys, the newest first')
  }
  const keys = options.keys.map((secret) => parseSecret('keys', secret))
  const ids = keys.map((key) => hmac(key, 'freshet key id').readUInt32BE())

  return boundedSerializer({
    classes: classesOf(serializer),

    serializeWithin(value, context, maxBytes) {
      const plain = serializeWithin(serializer, value, context, maxBytes)
      if (plain instanceof Oversize) return plain
      const header = randomFillSync(Buffer.alloc(HEADER_SIZE), SALT_AT)
      header[0] = FORMAT
      header.writeUInt32BE(ids[0] as number, ID_AT)
      const cipher = createCipheriv(...cipherArguments(keys[0] as Buffer, header))
      cipher.setAAD(Buffer.concat([header, Buffer.from(context.key)]))
      return Buffer.concat([header, cipher.update(plain), cipher.final(), cipher.getAuthTag()])
    },

    deserialize(bytes, context) {
      if (bytes[0] !== FORMAT || bytes.length < HEADER_SIZE + authTagLength) throw new Error('it is not encrypted')
      const header = Buffer.from(bytes.subarray(0, HEADER_SIZE))
      const key = keys[ids.indexOf(header.readUInt32BE(ID_AT))]
      if (!key) throw new Error('it was encrypted with a key that this process lacks')
      const decipher = createDecipheriv(...cipherArguments(key, header))
      decipher.setAAD(Buffer.concat([header, Buffer.from(context.key)])).setAuthTag(bytes.subarray(-authTagLength))
      const plain = Buffer.concat([decipher.update(bytes.subarray(HEADER_SIZE, -authTagLength)), decipher.final()])
      return serializer.deserialize(plain, context)
    },
  })
}
