import { redisStore } from '@freshet/redis'
import { mainJob, throwsCacheError } from './job.js'

throwsCacheError(() => redisStore(7 as never))
mainJob(redisStore(process.env.REDIS_URL as string)).then(() => console.log('done'))
