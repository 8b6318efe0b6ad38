export interface Bar {
  readonly label: string;
  readonly peer: string;
  readonly ratio: number;
}

const LEFT = 100;
const UNIT = 340;
const ROW = 48;

/** An SVG chart of reqbind's time beside the fastest peer's. */
export function chart(bars: readonly Bar[]): string {
  const rows = bars.map(({ label, peer, ratio }, row) => {
    const top = 44 + row * ROW;
    const bar = (y: number, share: number, fill: string, text: string): string =>
      `<rect x="${LEFT}" y="${y}" width="${Math.round(share * UNIT)}" height="16" fill="${fill}"/><text x="${LEFT + 6 + Math.round(share * UNIT)}" y="${y + 13}">${text}</text>`;
    return `<text x="${LEFT - 10}" y="${top + 22}" text-anchor="end">${label}</text>${bar(top, ratio, '#0f6b5c', `reqbind ${ratio}`)}${bar(top + 18, 1, '#b9c4c1', peer)}`;
  });
  const height = 44 + bars.length * ROW;
  const title = 'Time a request, relative to the fastest peer (shorter is faster)';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 620 ${height}" width="620" font-family="sans-serif" font-size="13">
<title>${title}</title><rect width="620" height="${height}" fill="white"/><text x="16" y="24" font-weight="bold">${title}</text>
${rows.join('\n')}
</svg>
`;
}
