export declare class Money {
  constructor(cents: bigint)
  get cents(): bigint
}

// As much of each library as the page uses.
export declare class Decimal {
  constructor(text: string)
  toJSON(): string
}

export declare namespace Prisma {
  class Decimal {
    constructor(text: string)
    toJSON(): string
  }
}

export declare class ObjectId {
  constructor(hex: string)
  toHexString(): string
}

export interface Dayjs {
  valueOf(): number
}
export declare function dayjs(time: number): Dayjs

export declare class DateTime {
  static fromMillis(time: number, options: { zone: string }): DateTime
  zoneName: string
  toMillis(): number
}
