/** Milliseconds, or text such as `'250ms'`, `'5m'`, `'1.5h'`, `'2 days'` or `'1h 30m'`. `Infinity` is for ever. */
export type Duration = number | string

/** A part of an entry's TTL: a share (`0.1` or `'10%'`), or a {@link Duration} above 1 ms. */
export type Portion = number | string
