// What packed.json was made with.
export const PACKED = {
  row: { id: 7, name: 'Zoë "\ud800"', paid: true, note: null, at: new Date(1_700_000_000_000), address: { zip: 'N1' } },
  rows: [
    { id: 1, at: new Date(0) },
    { id: 2, at: null },
    { id: 3.5, at: new Date(-1) },
  ],
  lists: [[], [1, 'two', null], [1, [2], new Date(3), {}]],
  odd: { missing: undefined, big: -(10n ** 20n), numbers: [Number.NaN, -0, Number.POSITIVE_INFINITY], '': 0, '.@>': 1 },
  dictionary: Object.fromEntries(Array.from({ length: 129 }, (_, index) => [`k${index}`, index % 64 ? index : {}])),
}
