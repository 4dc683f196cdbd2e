// Runs the suites that the command line names, or all. The flags are in options.mjs.
import { CORE } from './children.mjs'
import { machine } from './measure.mjs'
import { readOptions, USAGE } from './options.mjs'

let options
try {
  options = readOptions(process.argv.slice(2))
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`)
  process.exit(2)
}

console.log(machine())
if (CORE === undefined) console.log('Without taskset, contenders may run on cores of unequal speed.')
for (const suite of options.suites) {
  const { run } = await import(`./suites/${suite}.mjs`)
  await run(options)
}
