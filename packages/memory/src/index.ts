export { memoryBus } from './memory-bus.ts'
export { type MemoryStoreOptions, memoryStore } from './memory-store.ts'
