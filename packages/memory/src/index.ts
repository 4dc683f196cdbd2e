export { memoryBus } from './memory-bus.ts'
export { memoryQueue } from './memory-queue.ts'
export { type MemoryStoreOptions, memoryStore } from './memory-store.ts'
