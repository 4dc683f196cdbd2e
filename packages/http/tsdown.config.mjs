import { library } from '../../tsdown.base.mjs'

export default { ...library, entry: ['src/index.ts', 'src/express.ts', 'src/fastify.ts', 'src/hono.ts', 'src/cdn.ts'] }
