import { count } from './rows.mjs';

const [WIDTH, LEFT, RIGHT, TOP, STEP] = [760, 250, 80, 76, 34];

/** Bars of rows a second. The chart has a background of its own, since a page's theme need not be the system's. */
export function chart({ title, bars }) {
  const height = TOP + bars.length * STEP + 14;
  const most = Math.max(...bars.map(({ value }) => value));
  const drawn = bars.map(({ label, value, isProduct }, at) => {
    const y = TOP + at * STEP;
    const width = Math.max(1, Math.round((value / most) * (WIDTH - LEFT - RIGHT)));
    return `  <text x="${LEFT - 12}" y="${y + 16}" text-anchor="end">${label}</text>
  <rect class="${isProduct ? 'product' : 'other'}" x="${LEFT}" y="${y}" width="${width}" height="22" rx="3"/>
  <text x="${LEFT + width + 8}" y="${y + 16}">${count(value)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img">
  <title>${title}, in rows a second</title>
  <style>
    text { font: 14px system-ui, sans-serif; fill: #1f2328 }
    .title { font-size: 17px; font-weight: 600 }
    .page { fill: #ffffff } .product { fill: #0969da } .other { fill: #8c959f }
    @media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .page { fill: #0d1117 } .product { fill: #4493f8 } }
  </style>
  <rect class="page" width="${WIDTH}" height="${height}" rx="8"/>
  <text class="title" x="20" y="32">${title}</text>
  <text x="20" y="54">Rows a second; longer is better. Blue bars are mikro-orm-scout.</text>
${drawn.join('\n')}
</svg>
`;
}
