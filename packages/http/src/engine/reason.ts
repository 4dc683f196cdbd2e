/** Why a response is not stored, for `Cache-Status` and the `bypass` event. docs/http.md explains each. */
export type Reason =
  // The request
  | 'credentials'
  | 'request-body'
  | 'request-no-store'
  | 'precondition'
  | 'upgrade'
  | 'head'
  | 'range'
  | 'key-too-long'
  // The response
  | 'set-cookie'
  | 'private'
  | 'no-store'
  | 'vary-all'
  | 'status'
  | 'no-lifetime'
  | 'nonce'
  | 'stream'
  | 'too-large'
  | 'incomplete'
  // How it was made
  | 'error'
  | 'client-left'
  | 'other-router'
  | 'direct-write'
  | 'redirected'
  // The fill
  | 'invalidated'
  | 'uncacheable-read'
  | 'not-kept'
