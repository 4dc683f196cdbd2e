import { library } from '../../tsdown.base.mjs'

export default { ...library, entry: ['src/prometheus.ts', 'src/otel.ts'] }
