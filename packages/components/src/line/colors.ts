import { stillFrame, type FullFrame } from '@aquanim/core/line';
import { classColors, colorOf, splitColors } from '@aquanim/core/paint';
import type { Room } from '@aquanim/engine/drawing';
import type { AnimatedLineChartProps, LineDatum } from './props';
import type { DatumOf } from './targets';

/** The colour of each series of a frame, the hidden ones too. */
export function colorsOf(
  colors: AnimatedLineChartProps<unknown>['colors'],
  places: ReadonlyMap<string, number>,
  datumOf: DatumOf,
  { state }: FullFrame,
  { bounds, resolve }: Room,
): Map<string, string> {
  const [byName, byDatum] = splitColors<LineDatum>(colors);
  const { data, view } = state;
  const { lines } = data;
  const keys = lines.map(({ key }) => key);
  const marks = () => ({
    lines: stillFrame({ ...state, lines, mark: 'line', trend: false })
      .trace({ ...bounds, pixelRatio: 0.25 })
      .map(({ xs, ys }) =>
        xs.flatMap((x, i) =>
          ys[i] === ys[i] ? [((x - view.x) / view.width) * bounds.width, ((ys[i] - view.y) / view.height) * bounds.height] : [],
        ),
      ),
  });
  const chosen = typeof byName === 'function' ? classColors(byName, data, keys, marks, resolve).colors : undefined;
  return new Map(
    lines.map((line, i) => {
      let last = line.series.xs.length - 1;
      while (byDatum && last > 0 && Number.isNaN(line.series.value(last))) last--;
      const usual = typeof byName === 'function' ? chosen![i] : colorOf(byName, line.key, places.get(line.key) ?? i);
      return [line.key, byDatum?.(datumOf(line, last, lines)) ?? usual];
    }),
  );
}
