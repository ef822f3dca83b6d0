import { scalesOf, statisticOf } from '@aquanim/core/axis';
import type { NumberFormats } from '@aquanim/core/format';
import { refuse } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import { moveMarks, type Mark } from '@aquanim/core/marks';
import { swatchOf } from '@aquanim/core/paint';
import type { HiddenGroups } from '@aquanim/hooks/react';
import type { Drawing, PlacedFrame, Tip } from '../drawing/drawing';
import type { PlotProps } from '../drawing/props';
import { listed } from '../drawing/targets';
import { axesMarks, layoutAxes, type AxesLayout } from '../marks/axes';
import { hidingEntry, layoutLegend, legendMarks, type Legend } from '../marks/legend';
import type { Measure } from '../text/measure';
import { planOf } from './axes';
import type { ChartDefinition, DrawContext } from './definition';
import { listFields } from './describe';
import { pickTarget, targetsOf, type MarkTarget } from './mark-targets';

export interface DefinedLayout<L> extends AxesLayout {
  legend: Legend;
  own: L;
}

/** A definition's drawing, and what a frame holds: the tooltip of each datum, or no mark at all. */
interface DefinedDrawing<F, D, L> extends Drawing<F, DefinedLayout<L>, D> {
  read(placed: PlacedFrame<F, DefinedLayout<L>>): { tips: Tip[]; isEmpty: boolean };
}

/** What the props say of how a definition is drawn. */
interface Look<D> {
  props: PlotProps;
  color(name: string): string;
  datumColor?(datum: D): string | undefined;
  /** Set where the legend hides groups, with every name that it would show if none were hidden. */
  hiding?: HiddenGroups & { names: readonly string[] };
  formats: NumberFormats;
  hasLegend: boolean;
  valueWord: string;
}

const UNIT: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** Gives each mark that has a datum the role that storyboards and tests look for, and the user's colour for it. */
function dressed<D>(marks: readonly Mark[], colorOf: Look<D>['datumColor']): Mark[] {
  return marks.map((given) => {
    const mark = given.type === 'group' ? { ...given, marks: dressed(given.marks, colorOf) } : given;
    if (mark.datum === undefined) return mark;
    const color = mark.type !== 'text' && colorOf?.(mark.datum as D);
    const paint = color && { [mark.type === 'line' ? 'stroke' : 'fill']: color };
    return { ...mark, ...paint, role: mark.role ?? (mark.type === 'text' ? 'label' : 'mark') };
  });
}

/** The data of the marks that are in one colour. */
const dataIn = <D>(marks: readonly Mark[], color: string): D[] =>
  marks.flatMap((mark) => {
    if (mark.type === 'group') return dataIn<D>(mark.marks, color);
    const paint = mark.type === 'line' ? mark.stroke : mark.type === 'rect' || mark.type === 'shape' ? mark.fill : '';
    return mark.datum !== undefined && paint === color ? [mark.datum as D] : [];
  });

export function definedDrawing<F, D, L>(
  definition: ChartDefinition<never, unknown, F, D, L>,
  { props, color, datumColor, hiding, formats, hasLegend, valueWord }: Look<D>,
): DefinedDrawing<F, D, L> {
  type Placed = PlacedFrame<F, DefinedLayout<L>>;
  const format = formats.number;
  const spans = (frame: F): Record<'x' | 'y', ReturnType<typeof planOf>> => {
    const { x, y } = (frame !== undefined && definition.axes?.(frame)) || {};
    return { x: planOf(x, props, 'xAxis', formats.locale), y: planOf(y, props, 'yAxis', formats.locale) };
  };
  const contextOf = (frame: F, { width, height }: Rect, measure: Measure): DrawContext => {
    return {
      ...scalesOf(UNIT, { x: 0, y: 0, width, height }, false, spans(frame)),
      width,
      height,
      color,
      format,
      measure,
    };
  };
  const isCropped = [props.xAxis, props.yAxis].some((axis) => axis && axis.domain);

  // Picking and painting both need the marks of a frame, which are made once.
  let last: { placed?: Placed; marks: Mark[]; given?: readonly Mark[]; targets?: MarkTarget<D>[] } = { marks: [] };
  const draw = (placed: Placed): typeof last => {
    if (placed === last.placed) return last;
    const { frame, plot, measure, from, to, t } = placed;
    const marks = definition.marks(frame, { ...contextOf(frame, plot, measure), layout: (t < 0.5 ? from : to).own });
    if (!Array.isArray(marks)) refuse(`the marks of ${definition.name}`, 'a list', marks);
    return (last = { placed, given: marks, marks: moveMarks(dressed(marks, datumColor), plot.x, plot.y) });
  };
  const list = (placed: Placed): MarkTarget<D>[] => (draw(placed).targets ??= targetsOf(last.marks, placed.measure));
  const describe = (datum: D, key: string): Tip =>
    definition.describe?.(datum, { color, format }) ?? listFields(datum, key, valueWord, formats);

  return {
    view(frame) {
      const { x = { low: 0, high: 1 }, y = { low: 0, high: 1 } } = spans(frame);
      return { x: x.low, y: y.low, width: x.high - x.low, height: y.high - y.low };
    },
    spans,
    statistic(placed, side, asked) {
      const { values } = definition.axes?.(placed.frame)[side] ?? {};
      if (!values)
        refuse(`references along ${side}`, `at values, since that axis of ${definition.name} lists none`, asked);
      return statisticOf(Float64Array.from(values).filter(Number.isFinite).sort(), asked);
    },
    layout(frame, room) {
      // A chart that has had no good props has no frame.
      if (frame === undefined) return { ...layoutAxes({}, room), legend: layoutLegend([], room), own: undefined as L };
      const shown = definition.legend?.(frame) ?? [];
      const entries = hiding
        ? [...new Set([...hiding.names, ...shown])]
            .filter((name) => shown.includes(name) || hiding.hiddenGroups.includes(name))
            .map((name) => hidingEntry(name, color(name), hiding))
        : shown.map((name) => ({ name, color: color(name) }));
      const legend = layoutLegend(hasLegend ? entries : [], room);
      const bounds = { ...room.bounds, y: room.bounds.y + legend.height, height: room.bounds.height - legend.height };
      const axes = layoutAxes(spans(frame), { ...room, bounds });
      return {
        ...axes,
        legend,
        buttons: legend.buttons,
        own: definition.layout?.(frame, contextOf(frame, axes.plot, room.measure)) as L,
      };
    },
    marks: (placed) => [
      ...axesMarks(placed, scalesOf(UNIT, placed.plot, false, spans(placed.frame))),
      ...(isCropped
        ? [{ type: 'group', key: 'plot', clip: placed.plot, marks: draw(placed).marks } as const]
        : draw(placed).marks),
      ...legendMarks(placed.from.legend, placed.to.legend, placed.t).map((mark) =>
        datumColor && mark.type === 'rect' && mark.fill
          ? {
              ...mark,
              fill: swatchOf(
                mark.fill,
                dataIn<D>(draw(placed).given!, mark.fill).map((datum) => datumColor(datum)),
              ),
            }
          : mark,
      ),
    ],
    targets: { ...listed(list), pick: (placed, point) => pickTarget(list(placed), point, placed.measure) },
    describe,
    read: (placed) => ({
      tips: list(placed).map(({ datum, key }) => describe(datum, key)),
      isEmpty: !last.marks.length,
    }),
  };
}
