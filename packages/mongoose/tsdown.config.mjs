export { library as default } from '../../tsdown.base.mjs'
