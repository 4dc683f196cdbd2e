export type { CdnTagger } from './tagger.ts'
