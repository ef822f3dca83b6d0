/** The default series colours. They hold up on white and on near-black, and under colour blindness. */
export const PALETTE: readonly string[] = [
  '#267ed2',
  '#ed9f2e',
  '#15a589',
  '#dc594f',
  '#a88cff',
  '#7ec6e2',
  '#b03b7d',
  '#856808',
];

/** The colour of the series at `index`: `--aquanim-1` to `--aquanim-8`, then round again in other tints. */
export function seriesColor(index: number): string {
  const slot = index % PALETTE.length;
  const color = `var(--aquanim-${slot + 1},${PALETTE[slot]})`;
  const round = Math.floor(index / PALETTE.length) % 3;
  return round === 0 ? color : mix(color, round === 1 ? '#000' : '#fff', 0.32);
}

/** The text colour, which is the page's unless `--aquanim-text` is set. */
export const TEXT = 'var(--aquanim-text,currentColor)';
/** What is behind the chart. A mounted chart finds it and sets `--aquanim-page`. */
export const BACKGROUND = 'var(--aquanim-background,var(--aquanim-page,Canvas))';
/** Tick labels and notes. */
export const MUTED = 'var(--aquanim-muted,color-mix(in srgb,currentColor,transparent 28%))';
/** Grid lines. */
export const GRID = 'var(--aquanim-grid,color-mix(in srgb,currentColor,transparent 89%))';
/** Base lines and outlines. */
export const AXIS = 'var(--aquanim-axis,color-mix(in srgb,currentColor,transparent 58%))';
/** Liquid that is being added. */
export const ADDED = 'var(--aquanim-added,#e0483e)';
/** Liquid that is being removed. */
export const REMOVED = 'var(--aquanim-removed,#2456d6)';
/** Selected liquid. */
export const SELECTED = 'var(--aquanim-selected,#f2b431)';

/** Blends any two CSS colours, variables included. The painters resolve the result. */
export function mix(a: string, b: string, t: number): string {
  const percent = Math.round(t * 1000) / 10;
  return percent <= 0 || a === b ? a : percent >= 100 ? b : `color-mix(in srgb,${a},${b} ${percent}%)`;
}
