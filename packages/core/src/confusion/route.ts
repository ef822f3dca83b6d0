import { equal } from '../input/equal';
import { chain } from '../transition/chain';
import { stageIndex, still, type Transition } from '../transition/transition';
import type { ConfusionFrame } from './frame';
import { changeDiagonal, changeView, move, walk, type MoveName } from './moves';
import { pour } from './pour';
import { frameOf, sceneMaker, type Scene } from './scene';
import { settingsOf, shadeOf, type Settings, type TallyState } from './settings';
import { labelsOf, tableOf } from './table';

type Move = Transition<ConfusionFrame>;

/** However much changes at once, the stages together take no longer than this. */
const LONGEST_MS = 2400;
/** A plan holds some kilobytes for each cell, so a chart with more than this is not animated. */
const MOST_MOVING_CELLS = 50_000;

/** Plans any change of state as a series of moves, each of which changes one thing. */
export function route(from: TallyState, to: TallyState): Move {
  const sceneOf = sceneMaker();
  const end = settingsOf(to);
  const cells = Math.max(from.tally.entries.length, to.tally.entries.length);
  if (cells > MOST_MOVING_CELLS || equal(from, to)) return still(frameOf(sceneOf(end)));
  const isSameTally = equal(from.tally, to.tally);
  let now = settingsOf(from);
  let scene = sceneOf(now);
  const first = frameOf(scene);
  const moves: Move[] = [];

  /** Makes those of the `changes` that are not made yet. Colour changes along with the first move. */
  const go = (changes: Partial<Settings>, how: MoveName | ((from: Scene, to: Scene) => Move), always = false): void => {
    if (!always && equal({ ...now, ...changes }, now)) return;
    now = { ...now, shade: end.shade, ...changes };
    const before = scene;
    scene = sceneOf(now);
    moves.push(typeof how === 'string' ? move(how, before, scene) : how(before, scene));
  };

  if (now.marginals !== end.marginals) go({ marginals: undefined }, 'marginals');

  // The new matrix arrives in the old arrangement, so that a reader sees which cells gain and lose.
  const table = isSameTally ? now.table : tableOf(end.table.source, from.groups, to.order, now.table);
  if (equal([labelsOf(table), table.entries], [labelsOf(now.table), now.table.entries])) now = { ...now, table };
  else go({ table }, now.view === 'mosaic' ? (a, b) => walk([a, b], ['update']) : 'update', true);

  const isRegrouped = !equal(table.shownAs, end.table.shownAs);
  const isRecounted = isRegrouped || now.given !== end.given;
  const mustPour = isRecounted || !equal(labelsOf(table), labelsOf(end.table));
  // Errors within a group are on its diagonal, so they need the diagonal to pour into.
  if (isRegrouped || !end.errorsOnly) go({ errorsOnly: false }, changeDiagonal);
  if (now.view === 'heatmap' && (mustPour || end.view !== 'heatmap')) {
    go({ isRevealed: true }, 'reveal');
    // Only plain counts are the same amount of liquid in every arrangement.
    if ((isRecounted || end.view !== 'heatmap') && now.normalize !== 'total') go({ normalize: 'none' }, 'normalize');
  }

  const { view, given } = end;
  const isPlain = now.normalize === 'none' || now.normalize === 'total';
  const normalize = isPlain && end.normalize !== 'row' && end.normalize !== 'column' ? end.normalize : now.normalize;
  const turn = (): void => {
    if (now.view === view) return;
    // A cell is followed by its colour, so it keeps the one that it has as a square until it is at rest in the mosaic.
    const shade = shadeOf({ ...now, shade: end.shade, view: 'fluctuation' });
    if (now.view === 'mosaic' && shadeOf(now) !== shade) go({ shade }, 'shade');
    go({ view, normalize, isRevealed: true, shade }, (a, b) =>
      changeView(a, sceneOf({ ...now, view: 'fluctuation' }), b),
    );
  };
  // Of two views, liquid pours in the mosaic, where the cells are largest.
  if (now.view !== 'mosaic') turn();
  if (mustPour) {
    const arrival = { given, table: end.table, normalize: now.view === view ? normalize : now.normalize };
    go(arrival, (a, b) => pour(a, b, [table, end.table]), true);
  }
  turn();

  go({ errorsOnly: end.errorsOnly }, changeDiagonal);
  go({ normalize: end.normalize }, 'normalize');
  if (view === 'heatmap') go({ isRevealed: undefined }, 'conceal');
  go({ marginals: end.marginals }, 'marginals');
  const goal = sceneOf(end);
  const colorsOf = ({ sheet }: Scene): unknown => [
    sheet.facts.shade,
    sheet.classes.map((each) => each.class.colorIndex),
  ];
  if (!equal(colorsOf(scene), colorsOf(goal))) moves.push(move('shade', scene, goal));

  const last = frameOf(goal);
  const { duration, stages, at } = chain([...moves, still(last)]);
  return {
    duration: Math.min(duration, LONGEST_MS),
    stages,
    at(progress) {
      if (progress >= 1 || duration === 0) return last;
      if (!(progress > 0)) return first;
      // A reader who steps to the end of a stage is told of the one that they have just seen.
      return { ...at(progress), stage: stages[stageIndex(stages, progress - 1e-12)].name };
    },
  };
}
