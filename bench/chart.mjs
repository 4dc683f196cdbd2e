// Draws rates as an SVG bar chart. It has a background of its own, since no grey reads well on both white and black.
import { PEERS } from './workloads.mjs'

const [COLUMNS, MARGIN, HEADER, FOOTER] = [2, 20, 52, 22]
const [PANEL_WIDTH, LABEL_WIDTH, LONGEST_BAR, TITLE_HEIGHT, ROW_HEIGHT, GAP] = [400, 140, 190, 22, 20, 18]
const COLOURS = { paper: '#ffffff', border: '#d0d7de', ink: '#1f2328', freshet: '#0969da', peer: '#8c959f' }

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 })
const escaped = (words) => words.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
const text = (x, y, words, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${escaped(words)}</text>`
const BOLD = ' font-weight="bold"'

function barsOf(rates) {
  const bars = ['freshet', ...PEERS].filter((library) => library in rates).map((library) => [library, rates[library]])
  return bars.toSorted(([, a], [, b]) => b - a)
}

function panel({ title, bars }, left, top) {
  const shapes = bars.flatMap(([library, rate], index) => {
    const [x, y] = [left + LABEL_WIDTH, top + TITLE_HEIGHT + index * ROW_HEIGHT]
    const width = Math.max(1, Math.round((rate / bars[0][1]) * LONGEST_BAR))
    const [name, colour, weight] =
      library === 'freshet' ? ['Freshet', COLOURS.freshet, BOLD] : [library, COLOURS.peer, '']
    return [
      text(x - 8, y + 11, name, ` text-anchor="end"${weight}`),
      `<rect x="${x}" y="${y}" width="${width}" height="14" fill="${colour}"/>`,
      text(x + width + 6, y + 11, compact.format(rate), weight),
    ]
  })
  return [text(left, top + 12, title, ` font-size="13"${BOLD}`), ...shapes]
}

/** Each of `results` is `{ title, rates }`, and gets a panel with a scale of its own. */
export function chartOf(results, footnote) {
  const panels = results.map(({ title, rates }) => ({ title, bars: barsOf(rates) }))
  const shapes = []
  let top = HEADER
  while (panels.length > 0) {
    const row = panels.splice(0, COLUMNS)
    shapes.push(...row.flatMap((one, column) => panel(one, MARGIN + column * PANEL_WIDTH, top)))
    top += TITLE_HEIGHT + Math.max(...row.map(({ bars }) => bars.length)) * ROW_HEIGHT + GAP
  }
  const [width, height] = [2 * MARGIN + COLUMNS * PANEL_WIDTH, top + FOOTER]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>Calls a second of Freshet and other caches</title>
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="6" fill="${COLOURS.paper}" stroke="${COLOURS.border}"/>
<g font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${COLOURS.ink}">
${text(MARGIN, 32, 'Calls a second (longer is faster)', ` font-size="16"${BOLD}`)}
${shapes.join('\n')}
${text(MARGIN, top + 6, `Each panel has its own scale, and the libraries that offer its workload. ${footnote}`, ' font-size="11"')}
</g>
</svg>
`
}
