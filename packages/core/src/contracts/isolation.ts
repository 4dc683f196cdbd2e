/** How callers are kept from changing each other's values: by a copy each, by freezing, or not at all. */
export type Isolation = 'copy' | 'freeze' | 'none'
