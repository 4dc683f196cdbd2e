// `@freshet/core/adapter`: what adapters need to refuse bad options in the same words as core.
export { badOption, checkOptionNames, parseCount } from './options/checks.ts'
