import { ADDED, BACKGROUND, mix, REMOVED, SELECTED, seriesColor } from '../paint/theme';
import type { HistogramLook, HistogramPart } from './frame';

const NEUTRAL = '#a3abb8';

/** The colour of a selection: 0 is `selection`, and 1 and up are `selections`. */
export function selectionColor(selection: number, own?: string): string {
  // The first two series colours are too like the bars and the main selection.
  return own ?? (selection ? seriesColor(selection + 1) : SELECTED);
}

/** The colour of a liquid whose group has the colour `base`. */
export function fillOf({ group, selection, color, change }: HistogramPart, look: HistogramLook, base: string): string {
  const { faded, marked, pressure } = look;
  const isGrouped = group !== undefined;
  let fill: string;
  // Blending toward the page keeps what is not selected quieter than what is, on a dark page too.
  if (selection === undefined)
    fill = mix(isGrouped ? base : mix(base, NEUTRAL, 0.72 * faded), BACKGROUND, (isGrouped ? 0.62 : 0.35) * faded);
  // Groups must still be told apart inside a selection.
  else fill = mix(base, selectionColor(selection, color), isGrouped ? (selection ? 0.65 : 0) : 1);
  if (change) return mix(fill, change === 'added' ? ADDED : REMOVED, marked);
  // The paper's bars are grey, so that red and blue stand out. Ours turn greyish for as long as those are shown.
  const tint = mix(mix(NEUTRAL, BACKGROUND, 0.3), pressure > 0 ? ADDED : REMOVED, 0.28 * Math.abs(pressure));
  return mix(fill, tint, marked * (isGrouped || selection !== undefined ? 0.4 : 1));
}
