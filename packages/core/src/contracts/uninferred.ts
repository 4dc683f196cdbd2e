// biome-ignore-all lint/suspicious/noTsIgnore: Only an old compiler has an error here, and only a doc comment reaches it.
// biome-ignore-all format: The directive covers one line.

/** `NoInfer`. TypeScript lacks it before 5.4, takes it for `any`, and so gets the older idiom.
 * @ts-ignore */
export type Uninferred<Type> = [NoInfer<0>] extends [1] ? [Type][Type extends unknown ? 0 : never] : NoInfer<Type>
