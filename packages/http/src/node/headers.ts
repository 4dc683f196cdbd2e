import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import type { Fields } from '../engine/fields.ts'
import type { HeaderLog } from '../engine/header-log.ts'

export type Headers = Readonly<Record<string, OutgoingHttpHeader | undefined>>
export type Method = (...args: unknown[]) => unknown

export const textOf = (value: OutgoingHttpHeader | undefined): string | undefined =>
  Array.isArray(value) ? value.join(', ') : value?.toString()

export function fieldsOf(headers: Headers): Fields {
  const fields: Record<string, Fields[string]> = {}
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) fields[name] = name === 'set-cookie' ? [value].flat().map(String) : textOf(value)
  }
  return fields
}

/** Node appends to a header's list in place. */
export const copyOf = (headers: Headers): Headers =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]))

/** Sets the headers of a `writeHead` call, in any of its three forms. */
export function setGivenHeaders(response: ServerResponse, headers: unknown): void {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value)
    return
  }
  const list: string[] = Array.isArray(headers[0]) ? headers.flat() : headers
  for (let at = 0; at < list.length; at += 2) response.removeHeader(list[at] as string)
  for (let at = 0; at < list.length; at += 2) response.appendHeader(list[at] as string, list[at + 1] as string)
}

const READING = ['getHeader', 'hasHeader', 'appendHeader']
/** `header` is Fastify's. Express has one too, which calls `setHeader`. */
const WRITING = ['setHeader', 'appendHeader', 'removeHeader', 'header']

/** Notes in the log what is done with the headers of a response, or of Fastify's reply. */
export function logHeaders(response: { readonly statusCode: number }, log: HeaderLog): void {
  const methods = response as unknown as Record<string, Method | undefined>
  for (const method of new Set([...READING, ...WRITING])) {
    const original = methods[method]
    if (!original) continue
    methods[method] = (...args) => {
      const [name] = args
      if (typeof name === 'string' && READING.includes(method)) log.read(name)
      const result = original.apply(response, args)
      if (typeof name === 'string' && WRITING.includes(method)) log.wrote(name, response.statusCode)
      return result
    }
  }
}
