import type { Cache, CacheEvents } from '@freshet/core'
import { badOption, checkOptionNames } from '@freshet/core/adapter'
import { Counter, Gauge, Histogram, type Registry, type RegistryContentType, register } from 'prom-client'
import {
  LOAD_DURATION,
  type Metric,
  READINGS,
  type Reading,
  STORE_CALL_DURATION,
  TIMINGS,
  type Timing,
} from './metrics.ts'
import { checkCacheAndName, hasMethods, Watcher } from './watcher.ts'

/** The options of `prometheusMetrics`. */
export interface PrometheusOptions {
  /** Default: the default registry of prom-client. */
  registry?: Registry<RegistryContentType> | undefined
  /** The `cache` label. Each cache on a registry needs its own. Default: `'default'`. */
  name?: string | undefined
}

/**
 * The family hangs on one of its metrics, so that it goes when the registry is cleared. The symbol is a registered one,
 * so that the ESM and CommonJS builds agree.
 */
const FAMILY = Symbol.for('freshet.telemetry.prometheus')

const OUTCOMES = ['ok', 'error']
const OPERATIONS = Object.keys({
  read: 0,
  write: 0,
  swap: 0,
  delete: 0,
} satisfies Record<CacheEvents['storeCall']['operation'], 0>)

/** The rule by which OpenTelemetry names become Prometheus names, so that one dashboard serves both. */
const nameOf = ({ name, unit, kind }: Metric): string =>
  `${name.replaceAll('.', '_')}${unit === 's' ? '_seconds' : ''}${kind === 'counter' ? '_total' : ''}`

const configOf = (metric: Metric) => ({
  name: nameOf(metric),
  help: metric.help,
  labelNames: ['cache', ...(metric.labels ?? [])],
  registers: [],
})

/** The metrics of one registry, which all of its caches share. */
class Family {
  readonly #registry: Registry<RegistryContentType>
  readonly #watchers = new Map<string, Watcher>()
  readonly #metrics = new Map<string, Counter | Gauge | Histogram>()
  readonly #histograms = new Map<Timing, Histogram>()

  static of(registry: Registry<RegistryContentType>): Family {
    const metric = registry.getSingleMetric(nameOf(LOAD_DURATION)) as { [FAMILY]?: Family } | undefined
    return metric?.[FAMILY] ?? new Family(registry)
  }

  private constructor(registry: Registry<RegistryContentType>) {
    this.#registry = registry
    for (const reading of READINGS) this.#metrics.set(nameOf(reading), this.#metricFor(reading))
    for (const timing of TIMINGS) {
      const histogram = new Histogram({ ...configOf(timing), buckets: [...timing.buckets] })
      this.#histograms.set(timing, histogram)
      this.#metrics.set(nameOf(timing), Object.assign(histogram, { [FAMILY]: this }))
    }
    const taken = [...this.#metrics.keys()].find((name) => registry.getSingleMetric(name))
    if (taken) throw badOption('registry', registry, `one that has no other metric named ${taken}`)
    for (const metric of this.#metrics.values()) registry.registerMetric(metric)
  }

  add(cache: Cache, name: string): () => void {
    if (this.#watchers.has(name)) throw badOption('name', name, 'one that no other cache on this registry has')
    const watcher = new Watcher(cache, name, ({ timing, labels, seconds }) => {
      this.#histograms.get(timing)?.observe(labels, seconds)
    })
    this.#watchers.set(name, watcher)
    // `rate()` cannot see the step with which a series begins, and failed loads come in bursts.
    for (const outcome of OUTCOMES) this.#histograms.get(LOAD_DURATION)?.zero({ cache: name, outcome })
    return () => {
      // By the time of a second call, the name may be another cache's.
      if (this.#watchers.get(name) !== watcher) return
      watcher.stop()
      this.#watchers.delete(name)
      this.#removeTimingsOf(cache, name)
      if (this.#watchers.size === 0) this.#unregister()
    }
  }

  #metricFor(reading: Reading): Counter | Gauge {
    const collect = async () => {
      const samples = await Promise.all(Array.from(this.#watchers.values(), (watcher) => watcher.read(reading)))
      // A counter cannot be set. Nothing is awaited from here on, so scrapes that overlap do not add up.
      metric.reset()
      for (const [labels, value] of samples.flat()) metric.inc(labels, value)
    }
    const config = { ...configOf(reading), aggregator: reading.combine ?? ('sum' as const), collect }
    const metric: Counter | Gauge = reading.kind === 'counter' ? new Counter(config) : new Gauge(config)
    return metric
  }

  /** prom-client removes a series only by all of its labels. */
  #removeTimingsOf(cache: Cache, name: string): void {
    const { levels } = cache.stats()
    for (const outcome of OUTCOMES) {
      this.#histograms.get(LOAD_DURATION)?.remove({ cache: name, outcome })
      for (const { name: level } of levels) {
        for (const operation of OPERATIONS) {
          this.#histograms.get(STORE_CALL_DURATION)?.remove({ cache: name, level, operation, outcome })
        }
      }
    }
  }

  #unregister(): void {
    for (const [name, metric] of this.#metrics) {
      if (this.#registry.getSingleMetric(name) === metric) this.#registry.removeSingleMetric(name)
    }
  }
}

/**
 * Adds the metrics of a cache to a prom-client registry. Gives a function that removes them and frees the name. Throws
 * an `InputError` for a wrong option, or a name that is taken.
 */
export function prometheusMetrics(cache: Cache, options: PrometheusOptions = {}): () => void {
  checkOptionNames(options, ['registry', 'name'])
  const { registry = register, name = 'default' } = options
  checkCacheAndName(cache, name)
  if (!hasMethods(registry, 'registerMetric', 'getSingleMetric', 'removeSingleMetric')) {
    throw badOption('registry', registry, 'a Registry of prom-client')
  }
  return Family.of(registry).add(cache, name)
}
