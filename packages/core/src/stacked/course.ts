import { equal } from '../input/equal';
import { mix } from '../paint/theme';
import { lerp } from '../transition/transition';
import type { Framing } from './framing';
import { totalOf } from './order';
import type { Pose } from './pose';
import { keyed, rowsOf, type Cell, type Scene } from './scene';
import { massOf, type FullState } from './state';

/** A way through a scene, and how far along it the picture is. */
export interface Course {
  scene: Scene;
  from: FullState;
  to: FullState;
  pose: Pose;
  /** The framing on screen, in mid-flight. */
  framing?: Framing;
  /** 1 if bars go to their new places, and 0 if that has been called off. */
  transfer: number;
  /** How many more times it may be diverted, where it changes more than values. */
  patience: number;
}

const namesOf = ({ categories, series, baseline, layout }: FullState): unknown => [
  categories,
  series,
  baseline,
  layout,
];

/**
 * The same places, with each value going from where it is to where `goal` has it. What else `goal` changes is left
 * for another transition. Undefined if there is such a change, and the old values lie on the way to the new ones.
 */
export function diverted(course: Course, goal: FullState): Course | undefined {
  const { scene, from, to, pose } = course;
  const { fill } = pose;
  const names = scene.series.map(({ name }) => name);
  const [categories, series] = [new Set(to.categories), new Set(to.series)];
  const rowOf = rowsOf(goal, names);
  let turnsRound = false;
  const bars = [...scene.bars];
  for (const { id, name } of scene.bays) {
    const { totals, cells } = scene.bars[id];
    // What is leaving must drain before its place closes.
    const row = rowOf(name).map((value, i) => (categories.has(name) && series.has(names[i]) ? value : null));
    const mass = massOf(row) || 1;
    bars[id] = {
      totals: [lerp(...totals, fill), totalOf(row)],
      cells: cells.map(({ key, values: [was, is], shares }, i): Cell => {
        const [now, next] = [lerp(was ?? 0, is ?? 0, fill), row[i] ?? 0];
        turnsRound ||= ((is ?? 0) - now) * (next - (is ?? 0)) < 0;
        const exists = was !== null || (is !== null && fill > 0);
        return { key, values: [exists ? now : null, row[i]], shares: [lerp(...shares, fill), next / mass] };
      }),
    };
  }
  const isOnlyValues = [from, to].every((state) => !state.categories.length || equal(namesOf(state), namesOf(goal)));
  if (!isOnlyValues && !turnsRound) return undefined;

  const arrivals = scene.bays.filter((bay) => bay.to >= 0).map(({ name }) => name);
  const transfer = +equal(arrivals, goal.categories);
  const order = scene.bays.filter((bay) => (bay.turn < 0 || transfer ? bay.to : bay.from) >= 0).map(({ name }) => name);
  return {
    ...course,
    scene: {
      ...scene,
      bars,
      bays: keyed(scene.bays, transfer ? 'to' : 'from'),
      series: scene.series.map((each) =>
        scene.recolours === 'fill' ? { ...each, colors: [mix(...each.colors, fill), each.colors[1]] } : each,
      ),
    },
    to: { ...to, layout: from.layout, categories: order, values: order.map(rowsOf(goal, to.series)) },
    pose: { ...pose, fill: 0 },
    transfer,
    patience: course.patience - +!isOnlyValues,
  };
}
