import { swing } from '../../constraints';
import { lerp } from '../../transition';
import { tool as constrained } from './constraints';
import { ringLabels, ringMarks, ringName } from './ring-marks';
import { ringScaleOf } from './rings';
import type { FullFrame, NetworkRing, NetworkTool } from '../types';

/** A ring that both ends have stays, and the others fade. */
function ringsIn({ from, to, t }: FullFrame): NetworkRing[] {
  const [a, b] = [from.scene.rings, to.scene.rings];
  const [before, after] = [a?.values.length ?? 0, b?.values.length ?? 0];
  return Array.from({ length: Math.max(before, after) }, (_, k) => ({
    radius: k + 1,
    width: lerp((a ?? b)!.width, (b ?? a)!.width, t),
    value: (k >= after || (t < 0.5 && k < before) ? a : b)!.values[k],
    opacity: lerp(+(k < before), +(k < after), t),
  })).filter(({ opacity }) => opacity);
}

/** The radial layout: its rings, and the swing from one to the next. */
export const tool: NetworkTool = {
  ...constrained,
  *extend(scene) {
    const rings = yield* ringScaleOf(scene);
    if (!rings) return scene;
    const radius = Math.max(rings.values.length, 1) + rings.width / 2;
    const box = { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
    return { ...scene, rings, bounds: box, ringOf: (i, words) => ringName(rings, rings.levels[i], words) };
  },
  // With constraints too, their tool has done it.
  settle: (scene, ...rest) => scene.rings && !scene.props.constraints && constrained.settle!(scene, ...rest),
  route: (from, to, start, end) =>
    from.scene.rings && to.scene.rings && from.xs !== to.xs ? swing(start, end) : undefined,
  lens: (frame) => ({ ...frame, rings: ringsIn(frame) }),
  reserve: ({ rings }, plotted) => (rings ? ringLabels(rings, plotted) : []),
  marks: ringMarks,
};
