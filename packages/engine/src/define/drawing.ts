import type { NumberFormats } from '@aquanim/core/format';
import { refuse } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import { moveMarks, type Mark } from '@aquanim/core/marks';
import type { Drawing, PlacedFrame, Tip } from '../drawing/drawing';
import { scalesOf } from '../drawing/pixels';
import { listed } from '../drawing/targets';
import { axesMarks, layoutAxes, type AxesLayout } from '../marks/axes';
import { layoutLegend, legendMarks, type Legend } from '../marks/legend';
import type { Measure } from '../text/measure';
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
interface Look {
  color(name: string): string;
  formats: NumberFormats;
  hasLegend: boolean;
  valueWord: string;
}

/** Gives the role that storyboards and tests look for to each mark that has a datum and no role of its own. */
const withRoles = (marks: readonly Mark[]): Mark[] =>
  marks.map((given) => {
    const mark = given.type === 'group' ? { ...given, marks: withRoles(given.marks) } : given;
    return mark.role || mark.datum === undefined ? mark : { ...mark, role: mark.type === 'text' ? 'label' : 'mark' };
  });

export function definedDrawing<F, D, L>(
  definition: ChartDefinition<never, unknown, F, D, L>,
  { color, formats, hasLegend, valueWord }: Look,
): DefinedDrawing<F, D, L> {
  type Placed = PlacedFrame<F, DefinedLayout<L>>;
  const format = formats.number;
  const view = (frame: F): Rect => {
    const { x, y } = definition.axes?.(frame) ?? {};
    const [[x0, x1], [y0, y1]] = [x?.domain ?? [0, 1], y?.domain ?? [0, 1]];
    return { x: x0, y: y0, width: x1 - x0 || 1, height: y1 - y0 || 1 };
  };
  const contextOf = (frame: F, { width, height }: Rect, measure: Measure): DrawContext => {
    return { ...scalesOf(view(frame), { x: 0, y: 0, width, height }), width, height, color, format, measure };
  };

  // Picking and painting both need the marks of a frame, which are made once.
  let last: { placed?: Placed; marks: Mark[]; targets?: MarkTarget<D>[] } = { marks: [] };
  const draw = (placed: Placed): typeof last => {
    if (placed === last.placed) return last;
    const { frame, plot, measure, from, to, t } = placed;
    const marks = definition.marks(frame, { ...contextOf(frame, plot, measure), layout: (t < 0.5 ? from : to).own });
    if (!Array.isArray(marks)) refuse(`the marks of ${definition.name}`, 'a list', marks);
    return (last = { placed, marks: moveMarks(withRoles(marks), plot.x, plot.y) });
  };
  const list = (placed: Placed): MarkTarget<D>[] => (draw(placed).targets ??= targetsOf(last.marks, placed.measure));
  const describe = (datum: D, key: string): Tip =>
    definition.describe?.(datum, { color, format }) ?? listFields(datum, key, valueWord, formats);

  return {
    view,
    layout(frame, room) {
      const entries = (definition.legend?.(frame) ?? []).map((name) => ({ name, color: color(name) }));
      const legend = layoutLegend(hasLegend ? entries : [], room);
      const bounds = { ...room.bounds, y: room.bounds.y + legend.height, height: room.bounds.height - legend.height };
      const axes = layoutAxes(definition.axes?.(frame) ?? {}, { ...room, bounds });
      return { ...axes, legend, own: definition.layout?.(frame, contextOf(frame, axes.plot, room.measure)) as L };
    },
    marks: (placed) => [
      ...axesMarks(placed),
      ...draw(placed).marks,
      ...legendMarks(placed.from.legend, placed.to.legend, placed.t),
    ],
    targets: { ...listed(list), pick: (placed, point) => pickTarget(list(placed), point, placed.measure) },
    describe,
    read: (placed) => ({
      tips: list(placed).map(({ datum, key }) => describe(datum, key)),
      isEmpty: !last.marks.length,
    }),
  };
}
