import type { Rect } from '../liquid/rect';
import { seriesColor } from '../paint/theme';
import { fillOf } from './fills';
import type { HistogramFrame, HistogramLiquid, HistogramShareLabel } from './frame';
import { areaIn, type Tank } from './tank';

function shareLabels(tank: Tank): HistogramShareLabel[] {
  const { cuts, layers, levelled } = tank;
  if (levelled <= 0.5) return [];
  const shares = new Map<number, number>();
  for (const layer of layers) {
    const { selection } = layer.part;
    if (selection !== undefined) shares.set(selection, (shares.get(selection) ?? 0) + areaIn(tank, layer));
  }
  const span = cuts[cuts.length - 1] - cuts[0];
  let below = 0;
  return Array.from(shares, ([selection, share]) => ({
    key: `share ${selection}`,
    text: `${Math.round(share * 1000) / 10}%`,
    x: cuts[0] + span / 2,
    y: ((below += share) - share / 2) / span,
    opacity: 2 * levelled - 1,
    share,
    selection,
  }));
}

/** Stacks a tank's layers into rectangles. */
export function frameOf(tank: Tank): HistogramFrame {
  const { cuts, layers, ...look } = tank;
  const levels = cuts.slice(1).fill(0);
  const groups = new Map<string | undefined, string>();
  const liquids: HistogramLiquid[] = [];
  for (const { key, part, depths } of layers) {
    if (!groups.has(part.group)) groups.set(part.group, seriesColor(groups.size));
    const rects: Rect[] = [];
    for (let i = 0; i < depths.length; i++) {
      if (!(depths[i] > 0)) continue;
      rects.push({ x: cuts[i], y: levels[i], width: cuts[i + 1] - cuts[i], height: depths[i] });
      levels[i] += depths[i];
    }
    if (rects.length === 0) continue;
    liquids.push({ key, rects, datum: part, fill: fillOf(part, tank, groups.get(part.group)!) });
  }
  return { ...look, liquids, labels: shareLabels(tank), surface: { cuts, levels } };
}
