/** Chai and Vitest print an object by calling its method `inspect`, unless it has this one. */
export const PRINT = Symbol.for('nodejs.util.inspect.custom')

export const printedAs = (text: string): object => ({ [PRINT]: () => text })
