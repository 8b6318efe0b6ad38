export interface Bar {
  readonly label: string;
  readonly peer: string;
  readonly ratio: number;
  readonly target: number;
}

const WIDTH = 720;
const TOP = 68;
const ROW = 17;
/** The plot's edges. Labels are to its left, and the ratio and the peer to its right. */
const LEFT = 150;
const RIGHT = 540;
const TICKS = [0.25, 0.5, 1, 2, 4];
const [FASTER, SLOWER, FAINT] = ['#0f6b5c', '#c8641b', '#5c6663'];
const TITLE = "reqbind's time over the fastest peer's";

/** An SVG chart with a row for each ratio. The scale is logarithmic, so that half and double are equally long. */
export function chart(bars: readonly Bar[]): string {
  const values = [...TICKS, ...bars.flatMap(({ ratio, target }) => [ratio, target])];
  const [least, most] = [Math.min(...values) / 1.1, Math.max(...values) * 1.1];
  const x = (ratio: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / least)) / Math.log(most / least));
  const bottom = TOP + bars.length * ROW;
  const rows = bars.map(({ label, peer, ratio, target }, row) => {
    const top = TOP + row * ROW;
    const y = top + 13;
    return [
      row % 2 === 0 ? `<rect x="8" y="${top}" width="${WIDTH - 16}" height="${ROW}" opacity=".04"/>` : '',
      `<text x="16" y="${y}">${label}</text>`,
      `<rect x="${Math.min(x(ratio), x(1))}" y="${top + 3}" width="${Math.abs(x(ratio) - x(1))}" height="11" fill="${ratio <= 1 ? FASTER : SLOWER}"/>`,
      `<circle cx="${x(target)}" cy="${top + 8.5}" r="3" fill="white" stroke="black"/>`,
      `<text x="${RIGHT + 36}" y="${y}" text-anchor="end" font-weight="bold">${ratio.toFixed(2)}</text>`,
      `<text x="${RIGHT + 50}" y="${y}" fill="${FAINT}">${peer}</text>`,
    ].join('');
  });
  const ticks = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? 'black' : '#d5dbd9'}"/><text x="${x(tick)}" y="${TOP - 6}" text-anchor="middle" fill="${FAINT}">${tick}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 10}" width="${WIDTH}" font-family="sans-serif" font-size="12">
<title>${TITLE}</title><rect width="${WIDTH}" height="${bottom + 10}" fill="white"/>
<text x="16" y="22" font-size="14" font-weight="bold">${TITLE}</text>
<text x="16" y="40" fill="${FAINT}">Left of 1 is faster. The scale is logarithmic, and a circle marks the target.</text>
<text x="${RIGHT + 36}" y="${TOP - 6}" text-anchor="end" fill="${FAINT}">Ratio</text><text x="${RIGHT + 50}" y="${TOP - 6}" fill="${FAINT}">Fastest peer</text>
${[...ticks, ...rows].join('\n')}
</svg>
`;
}
