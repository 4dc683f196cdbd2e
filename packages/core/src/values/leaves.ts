import { bytesOf } from './kinds.ts'

type ViewConstructor = new (buffer: ArrayBuffer) => object

/** Copies a built-in object that holds no other value, as a round trip would. Gives `undefined` for any other object. */
export function copyLeaf(value: object, name: string): object | undefined {
  switch (name) {
    case 'RegExp':
      return new RegExp((value as RegExp).source, (value as RegExp).flags)
    case 'URL':
      return new URL(String(value))
    case 'URLSearchParams':
      return new URLSearchParams(String(value))
    case 'ArrayBuffer':
      return copyBytes(new Uint8Array(value as ArrayBuffer))
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return Object(value.valueOf())
  }
  if (!ArrayBuffer.isView(value)) return undefined
  return new (Reflect.get(globalThis, name) as ViewConstructor)(copyBytes(value))
}

/** Only the viewed bytes: the rest of a pooled buffer belongs to others. */
export const copyBytes = (view: ArrayBufferView): ArrayBuffer => new Uint8Array(bytesOf(view)).buffer
