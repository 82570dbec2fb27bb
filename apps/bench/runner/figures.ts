export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function format(value: number | string | undefined): string {
  if (typeof value !== 'number') return value ?? '';
  return Math.abs(value) >= 100
    ? Math.round(value).toLocaleString('en')
    : String(Number(value.toPrecision(2)));
}

/** A Markdown table, whose first row is its head. */
export function table([head, ...rows]: readonly (readonly (number | string | undefined)[])[]): string {
  const rule = head.map((_, column) => (rows.some((row) => typeof row[column] === 'number') ? '-:' : '-'));
  return [head, rule, ...rows].map((cells) => `| ${cells.map(format).join(' | ')} |`).join('\n');
}
