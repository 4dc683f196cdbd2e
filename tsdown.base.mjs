/** How every published package is built: ESM, CJS and the types of both. */
export const library = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20.19',
  fixedExtension: true,
  dts: true,
}
