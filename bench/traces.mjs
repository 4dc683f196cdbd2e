// A trace is the keys of a run of reads, in order.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { seededRandom, zipf } from './measure.mjs'

const XZ_MAGIC = Buffer.from('fd377a585a00', 'hex')
const [READS, KEYS, SCAN_EVERY, SCAN_LENGTH] = [200_000, 50_000, 10_000, 2000]

function unpacked(path, input) {
  const { error, status, stdout, stderr } = spawnSync('xz', ['--decompress', '--stdout'], { input, maxBuffer: 2 ** 31 })
  if (error?.code === 'ENOENT')
    throw new Error(`The trace ${path} needs the xz program. Install it, or unpack the file.`)
  if (status !== 0)
    throw new Error(`xz cannot unpack the trace ${path}: ${stderr?.toString().trim() || error?.message}`)
  return stdout
}

function contentOf(path) {
  try {
    return readFileSync(path)
  } catch (cause) {
    throw new Error(`The trace ${path} cannot be read: ${cause.message}`, { cause })
  }
}

/** Reads a file of big-endian 32-bit keys, which may be packed with xz. */
export function readTrace(path) {
  const content = contentOf(path)
  const isPacked = path.endsWith('.xz') || XZ_MAGIC.equals(content.subarray(0, XZ_MAGIC.length))
  const bytes = isPacked ? unpacked(path, content) : content
  if (bytes.length === 0 || bytes.length % 4 !== 0) {
    throw new Error(`The trace ${path} has ${bytes.length} bytes. It must be one or more big-endian 32-bit keys.`)
  }
  return new Int32Array(bytes.length / 4).map((_, index) => bytes.readInt32BE(index * 4))
}

/** Zipf reads, broken by scans of keys that never come again. */
export function syntheticTrace() {
  const random = seededRandom(1)
  return new Int32Array(READS).map((_, index) =>
    index % SCAN_EVERY < SCAN_EVERY - SCAN_LENGTH ? zipf(random, KEYS) : KEYS + index,
  )
}
