import { memoryStore } from '@freshet/memory'
import { mainJob, throwsCacheError } from './job.js'

throwsCacheError(() => memoryStore({ maxEntries: -1 }))
mainJob(memoryStore()).then(() => console.log('done'))
