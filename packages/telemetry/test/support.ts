import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import type { Registry } from 'prom-client'
import { expect, onTestFinished } from 'vitest'
import { findProgram } from '#support/install-servers'
import { tempFolder } from '#support/process'

export interface Series {
  name: string
  labels: Record<string, string>
  value: number
}

export function parseSeries(line: string): Series {
  const [, name = '', labels = '', value] = /^(\w+)(?:\{(.*)\})? ?(\S*)$/.exec(line) ?? []
  const pairs = Array.from(labels.matchAll(/(\w+)="((?:\\.|[^"])*)"/g), ([, label, text]) => [label, text])
  return { name, labels: Object.fromEntries(pairs), value: Number(value) }
}

/** What Prometheus would get. `values` gives those of a metric's series that have these labels. */
export async function scrape(registry: Registry) {
  const text = await registry.metrics()
  const series = text
    .split('\n')
    .filter((line) => /^\w/.test(line))
    .map(parseSeries)
  const values = (metric: string, wanted: Series['labels'] = {}) =>
    series
      .filter(({ name, labels }) => name === metric && Object.entries(wanted).every(([k, v]) => labels[k] === v))
      .map(({ value }) => value)
  return { text, series, values }
}

class Reader extends MetricReader {
  protected async onForceFlush() {}
  protected async onShutdown() {}
}

/** The real SDK, with a function that collects from it. */
export function meters() {
  const reader = new Reader()
  const meterProvider = new MeterProvider({ readers: [reader] })
  async function collect() {
    const { resourceMetrics, errors } = await reader.collect()
    expect(errors).toEqual([])
    return resourceMetrics.scopeMetrics.flatMap(({ metrics }) => metrics)
  }
  return { meterProvider, collect }
}

/** Runs promtool, which must succeed, and gives what it printed. */
export function promtool(args: string[], input = ''): string {
  const { status, stdout, stderr } = spawnSync(findProgram('promtool'), args, { input, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  return stdout + stderr
}

/** JSON is YAML. */
export function yamlFile(content: unknown): string {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const path = join(folder.path, 'file.yml')
  writeFileSync(path, JSON.stringify(content))
  return path
}

export const refusal = (input: string) => expect.objectContaining({ name: 'InputError', input })
