import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Fields } from '../engine/exchange.ts'

/** What decides on caching counts even if it was set before the cache had the request. */
const POLICY_FIELDS = /^(cache-control|cdn-cache-control|expires|vary|set-cookie|content-type)$/

/** The headers of a response. With `preset`, only the handler's own: the others are set anew for each request. */
export function fieldsOf(headers: OutgoingHttpHeaders, preset?: OutgoingHttpHeaders): Fields {
  const fields: Record<string, string | string[]> = {}
  for (const [name, value] of Object.entries(headers)) {
    if (preset && preset[name] === value && !POLICY_FIELDS.test(name)) continue
    fields[name] =
      name === 'set-cookie' ? [value].flat().map(String) : Array.isArray(value) ? value.join(', ') : String(value)
  }
  return fields
}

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

/** Has the handler added to a header that was set for this request alone? The two parts cannot be told apart. */
export const extendsPreset = (headers: OutgoingHttpHeaders, preset: OutgoingHttpHeaders): boolean =>
  Object.entries(preset).some(
    ([name, value]) => !POLICY_FIELDS.test(name) && headers[name] !== value && `${headers[name]}`.includes(`${value}`),
  )
