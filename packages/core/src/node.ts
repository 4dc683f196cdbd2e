// `@freshet/core/node`: the parts of core that need Node's own modules.
export { type CompressionOptions, compressed } from './node/compressed.ts'
export { type EncryptionOptions, encrypted } from './node/encrypted.ts'
export { hmacKeys } from './node/hmac-keys.ts'
export type { Secret } from './node/secret.ts'
