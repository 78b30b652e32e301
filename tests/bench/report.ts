/** Three significant digits, or whole numbers from 100 up. */
export const rounded = (value: number): number =>
  value >= 100 ? Math.round(value) : Number(value.toPrecision(3));

/** Prints a Markdown table, so that a run can be pasted into the docs. */
export function printTable(header: string[], rows: (string | number)[][]): void {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? rounded(cell) : cell)));
  console.log(
    `\n${[header, header.map(() => '---'), ...cells].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  );
}

export interface Ratio {
  name: string;
  ratio: number;
  target: number;
}

/** A bar for each workload's speed as a multiple of Vendure's, with a tick at its target. */
export function chartOf(ratios: Ratio[]): string {
  const [left, width, rowHeight, top] = [130, 500, 34, 44];
  const scale = width / Math.max(...ratios.flatMap(({ ratio, target }) => [ratio, target]));
  const rows = ratios.map(({ name, ratio, target }, index) => {
    const y = top + index * rowHeight;
    const [end, tick] = [Math.round(left + ratio * scale), Math.round(left + target * scale)];
    return `<text x="${left - 10}" y="${y + 16}" text-anchor="end">${name}</text>
<rect x="${left}" y="${y}" width="${end - left}" height="22" fill="#c8702a"/>
<path d="M${tick} ${y - 3}v28" stroke="#222" stroke-width="2"/>
<text x="${Math.max(end, tick) + 8}" y="${y + 16}">${rounded(ratio)}×</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 ${top + ratios.length * rowHeight + 6}" font-family="sans-serif" font-size="14" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-weight="bold">Souk's throughput ÷ Vendure's (the tick is the target)</text>
${rows.join('\n')}
</svg>
`;
}
