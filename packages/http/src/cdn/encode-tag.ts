/** Within every provider's limit, of which Akamai's 128 is the lowest. */
const MAX_LENGTH = 100
const UNSAFE = /[^\w.-]+/g
const utf8 = new TextEncoder()

const percentEncode = (text: string): string =>
  Array.from(utf8.encode(text), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')

/** FNV-1a. A collision only purges too much, so the hash need not be a strong one. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return (hash >>> 0).toString(16).padStart(8, '0')
}

/** The form of a tag that all providers accept. CDNs hold it across deploys: a change here would miss purges. */
export function encodeTag(tag: string): string {
  const encoded = tag.replace(UNSAFE, percentEncode)
  if (encoded.length > 0 && encoded.length <= MAX_LENGTH) return encoded
  return `${encoded.slice(0, MAX_LENGTH - 9)}~${hashOf(encoded)}`
}
