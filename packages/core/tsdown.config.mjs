import { readFileSync } from 'node:fs'
import { library } from '../../tsdown.base.mjs'

// devalue is bundled because it has no CommonJS build, which Jest needs. Its licence travels with it.
const licence = readFileSync(new URL('node_modules/devalue/LICENSE', import.meta.url), 'utf8')

export default {
  ...library,
  entry: ['src/index.ts', 'src/adapter.ts', 'src/node.ts'],
  deps: { onlyBundle: ['devalue'] },
  footer: ({ fileName }) => (/^index\.[cm]js$/.test(fileName) ? `/*! Includes devalue.\n\n${licence}*/` : undefined),
}
