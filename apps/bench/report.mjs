export const REPEATS = Number(process.env.REPEATS ?? 5);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median, then the least and the greatest. */
export function spread(values, digits = 1) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((x) =>
    x.toFixed(digits),
  );
  return `${middle} (${least}–${most})`;
}

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export const verdict = (isMet) => (isMet ? 'met' : 'MISSED');
