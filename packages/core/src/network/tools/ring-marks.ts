import type { Rect } from '../../liquid';
import type { Mark } from '../../marks';
import { BACKGROUND, GRID, MUTED } from '../../paint';
import { clamp01 } from '../../transition';
import type { Lettering } from './reader';
import type { Drawn, NetworkRing, Plotted, RingScale } from '../types';

const SIZE = 11;
const HEIGHT = 14;
const MOST_LETTERS = 24;

/** What a ring is called. */
export function ringName(
  { values, isSteps }: RingScale,
  level: number,
  { formats: { number }, strings }: Pick<Lettering, 'formats' | 'strings'>,
): string {
  const value: NetworkRing['value'] = level ? values[level - 1] : isSteps ? 0 : '';
  if (typeof value === 'object') return `${number(value[0])}–${number(value[1])}`;
  if (typeof value === 'number') return isSteps ? strings.steps(number(value)) : number(value);
  return value ?? strings.noRing;
}

/** The labels that there is room for, along one ray. Where rings are thin, every second is named, or every fifth. */
export function ringLabels(scale: RingScale, drawn: Plotted & Lettering): (Rect & { text: string })[] {
  const { plot, frame, measure, isSparkline } = drawn;
  const { view } = frame;
  const pixels = plot.width / view.width;
  const [x0, y0] = [plot.x - view.x * pixels, plot.y + plot.height + view.y * pixels];
  const [across, down] = [pixels * Math.cos(scale.angle), -pixels * Math.sin(scale.angle)];
  const every = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((count) => count * Math.abs(down) >= HEIGHT + 1);
  const labels = [];
  for (let level = every!; level <= scale.values.length && !isSparkline; level += every!) {
    const letters = [...ringName(scale, level, drawn)];
    const text = letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS - 1).join('')}…` : letters.join('');
    const width = measure(text, SIZE);
    const [x, y] = [x0 + level * across - width / 2, y0 + level * down - HEIGHT / 2];
    const isInside = x >= plot.x && x + width <= plot.x + plot.width;
    if (isInside && y >= plot.y - HEIGHT / 2 && y + HEIGHT / 2 <= plot.y + plot.height)
      labels.push({ x, y, width, height: HEIGHT, text });
  }
  return labels;
}

/** The bands, and their labels. A lens moves nodes out of their rings, which therefore fade under it. */
export function ringMarks(drawn: Drawn): [Mark[], Mark[]] {
  const { frame, x, y } = drawn;
  const { from, to, t, rings = [], warp = 0 } = frame;
  const pixels = x(1) - x(0);
  const every = Math.ceil(3 / pixels);
  const bands = rings
    .filter(({ radius, opacity }) => opacity && radius % every === 0)
    .map(({ radius, width, opacity }): Mark => {
      const reach = radius * pixels;
      const box = { x: x(0) - reach, y: y(0) - reach, width: 2 * reach, height: 2 * reach, radius: reach };
      const strokeWidth = Math.max(width * pixels, 1);
      // A thin ring needs more ink to be seen.
      const ink = 0.5 + 0.5 * clamp01(2 - strokeWidth / 3);
      return {
        type: 'rect',
        role: 'grid',
        key: `${radius}`,
        ...box,
        stroke: GRID,
        strokeWidth,
        opacity: opacity * ink,
      };
    });
  const scale = (t < 0.5 ? from : to).scene.rings;
  const isStill = from.scene.layout === to.scene.layout;
  const opacity = (1 - warp) * (isStill ? 1 : clamp01(5 * Math.abs(t - 0.5) - 1.5));
  const labels = (scale && opacity ? ringLabels(scale, drawn) : []).map(({ text, ...box }, k): Mark => {
    const place = { x: box.x + box.width / 2, y: box.y + HEIGHT / 2, anchor: 'middle' as const };
    return {
      type: 'text',
      role: 'axis',
      key: `${k}`,
      text,
      ...place,
      size: SIZE,
      fill: MUTED,
      halo: BACKGROUND,
      opacity,
    };
  });
  return [[{ type: 'group', key: 'rings', marks: bands }], [{ type: 'group', key: 'ring labels', marks: labels }]];
}
