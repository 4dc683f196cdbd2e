export declare class Money {
  constructor(cents: bigint)
  get cents(): bigint
}
