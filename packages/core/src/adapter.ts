// `@freshet/core/adapter`: what adapters have in common, so that they refuse options and treat servers alike.
export { badOption, checkOptionNames, parseCount } from './options/checks.ts'
export { inGroups } from './support/groups.ts'
export { patienceFor } from './support/timers.ts'
