// Installs and builds the workspace with nothing but Node and npm on the machine.
import { pnpm } from './lib/pnpm.mjs'

pnpm('install --frozen-lockfile --config.confirmModulesPurge=false')
pnpm('run build')
