import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { chain, clamp01, type Transition } from '@aquanim/core/transition';
import { momentOf, type Moment } from '@aquanim/hooks/clock';
import type { EntranceRun, PaintedEntrance } from '@aquanim/hooks/storyboard';
import type { Layout, PlacedFrame } from '../drawing/drawing';
import type { Entrance } from '../drawing/entrance';
import type { Glide } from '../drawing/glide';
import { MarkBuilder } from '../drawing/mark-builder';
import type { Measure } from '../text/measure';
import type { Plan, Planner } from './planner';

/** What one render says of the entrance. */
export interface EntranceSettings {
  entrance: Entrance | undefined;
  planner: Planner;
  /** The chart's `duration`. */
  duration: number | undefined;
  /** What plays it. Without one, a moment's progress spans the entrance and then the chart's own transition. */
  run: EntranceRun | undefined;
}

/** What a moment shows: the chart's own moment, and the entrance at a position if that is still in the picture. */
interface View<F> {
  moment: Moment<F>;
  position: number;
  plan?: Plan;
}

/** A builder that draws an entrance before the chart's own frames. */
export class EntranceBuilder<F, L extends Layout, D> extends MarkBuilder<F, L, D> {
  /** What it last drew, unless there was nothing to bring in. */
  drawn?: PaintedEntrance & { plan?: Plan; position: number; total: number };
  /** Draws the picture that the storyboard is set to, with a mark for each datum. */
  #separate: MarkBuilder<F, L, D>;
  #measure: Measure;
  #planned?: { transition: Transition<F>; frame?: F; plan?: Plan };
  #viewed?: { outer: Moment<F>; view: View<F> };

  constructor(
    private settings: EntranceSettings,
    ...args: ConstructorParameters<typeof MarkBuilder<F, L, D>>
  ) {
    super(...args);
    const [content, ...room] = args;
    const { separateMarks, marks } = content.drawing;
    this.#separate = new MarkBuilder(
      { ...content, drawing: { ...content.drawing, marks: separateMarks ?? marks } },
      ...room,
    );
    this.#measure = room[2];
  }

  override timing(transition: Transition<F>): Omit<Transition<F>, 'at'> {
    const compiled = this.#planOf(transition)?.compiled;
    const [before, own] = this.#durationsOf(transition, compiled);
    const parts = [
      { stages: compiled?.stages ?? [], duration: before, at: () => 0 },
      { stages: transition.stages, duration: own, at: () => 0 },
    ];
    const { stages, duration } = chain(parts);
    return { stages, duration };
  }

  override place(moment: Moment<F>, glide?: Glide<Rect>): PlacedFrame<F, L> {
    return super.place(this.#viewOf(moment).moment, glide);
  }

  /** Marks that have yet to come get no tooltip. */
  override isBlank(moment: Moment<F>): boolean {
    const view = this.#viewOf(moment);
    return view.plan !== undefined || super.isBlank(view.moment);
  }

  override marks(outer: Moment<F>, placed?: PlacedFrame<F, L>): Mark[] {
    const { moment, plan, position } = this.#viewOf(outer);
    const known = this.#planned?.plan;
    const [duration, own] = this.#durationsOf(moment.transition, known?.compiled);
    const isWaiting = !plan && super.isBlank(moment);
    this.drawn = isWaiting
      ? undefined
      : { moment, duration, total: duration + own, position, plan: known, endsWhole: !plan || plan.endsWhole };
    return plan ? plan.compiled.at(position) : super.marks(outer, placed);
  }

  /** The chart's `duration` is that of its own transition, or of the entrance where it has none. */
  #durationsOf(transition: Transition<F>, compiled: Plan['compiled'] | undefined): [number, number] {
    const { duration } = this.settings;
    const before = compiled?.duration ?? 0;
    return transition.duration > 0 ? [before, duration ?? transition.duration] : [before && (duration ?? before), 0];
  }

  /** Sets the storyboard to a moment's picture, by default the first of the transition. */
  #planOf(transition: Transition<F>, live?: Moment<F>): Plan | undefined {
    const { entrance, planner, run } = this.settings;
    if (transition !== this.#planned?.transition || live?.frame !== this.#planned.frame) {
      const moment = live ?? momentOf(transition, 0);
      const plan =
        !entrance || this.#separate.isBlank(moment)
          ? undefined
          : planner.plan(entrance.storyboard, this.#separate.marks(moment), this.#measure, Boolean(run?.position));
      this.#planned = { transition, frame: live?.frame, plan };
    }
    return this.#planned.plan;
  }

  #viewOf(outer: Moment<F>): View<F> {
    const { run } = this.settings;
    const { transition, progress } = outer;
    if (run)
      return { moment: outer, position: run.position, plan: run.isOver ? undefined : this.#planOf(transition, outer) };
    if (outer === this.#viewed?.outer) return this.#viewed.view;
    const plan = this.#planOf(transition);
    const [before, own] = this.#durationsOf(transition, plan?.compiled);
    const time = progress * (before + own);
    const position = before > 0 ? clamp01(time / before) : 1;
    const inner = before === 0 || progress === 1 ? progress : clamp01((time - before) / own);
    const isIn = position < 1 || (transition.duration === 0 && !plan?.endsWhole);
    const view = {
      moment: inner === progress ? outer : momentOf(transition, inner),
      position,
      plan: isIn ? plan : undefined,
    };
    this.#viewed = { outer, view };
    return view;
  }
}
