import { runCases } from './cases.mjs'

// The process must then end by itself, which shows that `close` left nothing running.
console.log(await runCases())
