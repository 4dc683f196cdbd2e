/** UTF-16 code units in a key, tag, scope, namespace or function name. */
export const MAX_NAME_LENGTH = 16_384
export const MAX_TAGS = 1000
export const MAX_SCOPE_DEPTH = 32
/** Soft purges of one tag that an entry can stay stale through. One more removes it. */
export const MAX_PURGES = 4
/** Levels of nesting in a value or an argument. */
export const MAX_DEPTH = 256
