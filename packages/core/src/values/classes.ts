import { badOption, checkFunction, isObject } from '../options/checks.ts'

/** Any class, whatever its constructor takes and whoever may call it. */
export type Class<Instance extends object = object> = { readonly name: string; readonly prototype: Instance }

/** A class with a stored name of its own, or with state that its public fields do not hold. */
export interface ClassCodec<Instance extends object = object, Data = unknown> {
  type: Class<Instance>
  /** Stored with each instance. Default: the name of the class, which a minifier may change. */
  name?: string
  /** Gives the data to store. Default: the instance's own fields. */
  encode?(instance: Instance): Data
  /** Makes an instance of that data. */
  decode?(data: Data): Instance
}

export type Registration = ClassCodec & { name: string }

/** The classes whose instances come back as instances. */
export class Classes {
  readonly #byPrototype = new Map<unknown, Registration>()
  readonly #byName = new Map<unknown, Registration>()

  constructor(classes: unknown) {
    const wanted = 'a list of classes, or of { type, name, encode, decode }'
    if (!Array.isArray(classes)) throw badOption('classes', classes, wanted)
    for (const given of classes) {
      const codec = (isObject(given) ? given : { type: given }) as unknown as ClassCodec
      if (typeof (codec.type as unknown) !== 'function' || !codec.type.prototype)
        throw badOption('classes', codec.type, wanted)
      if (codec.encode || codec.decode) {
        checkFunction('encode', codec.encode, badOption)
        checkFunction('decode', codec.decode, badOption)
      }
      const name = codec.name ?? codec.type.name
      if (typeof name !== 'string' || name === '' || this.#byName.has(name)) {
        throw badOption('classes', name, 'a name of its own for each class: { type, name }')
      }
      const registration = { ...codec, name }
      this.#byPrototype.set(codec.type.prototype, registration)
      this.#byName.set(name, registration)
    }
  }

  withPrototype(prototype: unknown): Registration | undefined {
    return this.#byPrototype.get(prototype)
  }

  named(name: unknown): Registration {
    const registration = this.#byName.get(name)
    if (!registration) throw new Error(`No class is registered as "${name}"`)
    return registration
  }
}
