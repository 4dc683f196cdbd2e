import { type Address, hashOfId, isMarkId, type Keyspace } from '../../entry/keys.ts'

const GROUPS = Array.from({ length: 256 }, (_, group) => `{${group.toString(16).padStart(2, '0')}}`)
const GROUP_LENGTH = 4

/** The hash, folded to a byte. It is part of the stored format. */
function groupOf(id: string): string {
  const hash = hashOfId(id)
  return GROUPS[(hash ^ (hash >>> 8) ^ (hash >>> 16) ^ (hash >>> 24)) & 0xff] as string
}

/**
 * Turns ids into the keys of one store. In a store with several servers, each key joins one of 256 groups, and each
 * group has a namespace mark of its own. A single mark would be a hot key, and its server's death would stop all hits.
 */
export class Placement {
  readonly isSharded: boolean
  readonly #root: Keyspace

  constructor(root: Keyspace, isSharded: boolean) {
    this.#root = root
    this.isSharded = isSharded
  }

  keyOf(id: string): string {
    return this.isSharded ? groupOf(id) + id : id
  }

  /** Every key to remove in order to invalidate the id. */
  keysOf(id: string): readonly string[] {
    return this.isSharded && id === this.#root.mark ? GROUPS.map((group) => group + id) : [this.keyOf(id)]
  }

  idOf(key: string): string {
    return this.isSharded ? key.slice(GROUP_LENGTH) : key
  }

  /** The namespace's mark that an entry is read with, where each group has its own. */
  groupMarkOf(key: string): string | undefined {
    return this.isSharded && !isMarkId(this.idOf(key)) ? key.slice(0, GROUP_LENGTH) + this.#root.mark : undefined
  }

  /** The keys of the marks that an entry with these tags carries. */
  marksOf(address: Address, tags: readonly string[]): readonly string[] {
    const ids = address.space.marksFor(tags)
    return this.isSharded ? ids.map((id, index) => groupOf(index === 0 ? address.id : id) + id) : ids
  }
}
