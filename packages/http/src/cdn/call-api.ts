import { Refusal } from './provider.ts'

interface ApiRequest {
  method?: string
  headers: Record<string, string>
  body?: string
  signal: AbortSignal
}

/** `Retry-After` is a number of seconds, or a date. */
function delayOf(retryAfter: string | null | undefined): number | undefined {
  if (!retryAfter) return undefined
  const delay = /^\d+(\.\d+)?$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now()
  return Number.isNaN(delay) ? undefined : Math.max(delay, 0)
}

/** `limitPause` is how long to wait after a 429 that does not say. */
export function refusalFor(status: number, retryAfter: string | null | undefined, limitPause = 1000): Refusal {
  const message = `it answered ${status}`
  if (status === 429) return new Refusal(message, 'limit', delayOf(retryAfter) ?? limitPause)
  if (status === 408 || status >= 500) return new Refusal(message, 'fault', delayOf(retryAfter))
  return new Refusal(message)
}

/** Sends one request, a POST unless it says otherwise, and throws a `Refusal` unless the status is 2xx. */
export async function callApi(url: string, request: ApiRequest, limitPause?: number) {
  // Following a redirect would take the token elsewhere, or turn the purge into a GET that succeeds.
  const response = await fetch(url, { method: 'POST', ...request, redirect: 'manual' })
  if (response.ok) return { headers: response.headers, text: await response.text() }
  response.body?.cancel().catch(() => {})
  throw refusalFor(response.status, response.headers.get('retry-after'), limitPause)
}
