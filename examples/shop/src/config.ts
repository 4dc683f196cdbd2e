/** The value of an environment variable, which must be set unless there is a fallback. */
export function setting(name: string, fallback?: string): string {
  const value = process.env[name] || fallback
  if (value === undefined) throw new Error(`Set the environment variable ${name}`)
  return value
}
