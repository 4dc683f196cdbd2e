/** Decides which keys are worth a place in the levels above the authority. */
export interface Promotion {
  /** Asked once for each read or write of a key that the fastest level does not hold. */
  admit(key: string): boolean
}
