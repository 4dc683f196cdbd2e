/** What came of a write or an invalidation. */
export interface Confirmation {
  /**
   * Every store and the bus has acknowledged that the old value is gone. If false, that is being replayed for as long as
   * this process lives. A store may still refuse or evict the new value of a `set`.
   */
  confirmed: boolean
}
