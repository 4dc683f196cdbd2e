type Verdict = { readonly issues?: readonly unknown[] | undefined }

/** The part of Standard Schema that the cache uses. Zod, Valibot and ArkType schemas all have it. */
export interface Schema<Value = unknown> {
  readonly '~standard': {
    validate(value: unknown): Verdict | Promise<Verdict>
    readonly types?: { readonly input: Value } | undefined
  }
}
