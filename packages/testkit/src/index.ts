export { type SuiteCase, storeSuite } from './store-suite.ts'
export { type Interceptor, intercept, type StoreCall, withDelay, withDuplicates, withFailures } from './wrappers.ts'
