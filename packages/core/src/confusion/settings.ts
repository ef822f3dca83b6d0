import { oneOf } from '../input/errors';
import type { ConfusionOrder } from './order';
import { grouping, MOST_COLORS, tableOf, type ConfusionGroups, type Table } from './table';
import { SIDES, type ConfusionSide, type Tally } from './tally';

/** Squares by area, bands cut by share, or a grid of shades. */
export type ConfusionView = 'fluctuation' | 'mosaic' | 'heatmap';
/** What a heatmap's counts are divided by. */
export type ConfusionNormalize = 'none' | 'row' | 'column' | 'total';
/** What a cell's colour says: its class, whether it is right or wrong, or its Pearson residual. */
export type ConfusionShade = 'class' | 'outcome' | 'residual';

/** How a confusion matrix is shown. */
export interface ConfusionOptions {
  /** `'mosaic'` by default. */
  view?: ConfusionView;
  /** The class that the rows stand for. `'actual'` by default, which makes the mosaic's diagonal the recall. */
  given?: ConfusionSide;
  /** What the heatmap's counts are divided by. `'none'` by default. */
  normalize?: ConfusionNormalize;
  /** The order of the classes on both axes. `'labels'` by default. */
  order?: ConfusionOrder;
  /** Merges classes, as in `{ pets: ['cat', 'dog'] }`. A group takes the place of its first class. */
  groups?: ConfusionGroups;
  /** Drains the diagonal and zooms in on the rest. */
  errorsOnly?: boolean;
  /** In the fluctuation diagram, pours this side's margin squares into the unit square. */
  marginals?: ConfusionSide | null;
  /** What colour says. By default `'class'` for up to 12 classes, or 8 in the mosaic, and `'outcome'` for more. */
  shade?: ConfusionShade;
}

/** A state with its matrix in sparse form. */
export interface TallyState extends ConfusionOptions {
  tally: Tally;
}

/** A state that is checked and has its defaults. A transition passes through several. */
export interface Settings {
  table: Table;
  view: ConfusionView;
  given: ConfusionSide;
  normalize: ConfusionNormalize;
  errorsOnly: boolean;
  marginals?: ConfusionSide;
  shade?: ConfusionShade;
  /** Whether a heatmap shows the liquid in its cells instead of their shades. */
  isRevealed?: boolean;
}

export const VIEWS: readonly ConfusionView[] = ['fluctuation', 'mosaic', 'heatmap'];

/** Options with their defaults. Those that the view does not show are dropped, so that changing them moves nothing. */
export function checkOptions(options: ConfusionOptions): Omit<Settings, 'table'> & ConfusionOptions {
  const { view = 'mosaic', given = 'actual', normalize = 'none', order = 'labels', groups = {} } = options;
  const { marginals, shade } = options;
  oneOf('normalize', normalize, ['none', 'row', 'column', 'total']);
  if (marginals != null) oneOf('marginals', marginals, SIDES);
  grouping(groups);
  return {
    view: oneOf('view', view, VIEWS),
    given: oneOf('given', given, SIDES),
    normalize: view === 'heatmap' ? normalize : 'none',
    order: oneOf('order', order, ['labels', 'support', 'error', 'cluster']),
    groups,
    errorsOnly: !!options.errorsOnly,
    marginals: (view === 'fluctuation' && marginals) || undefined,
    shade: shade === undefined ? shade : oneOf('shade', shade, ['class', 'outcome', 'residual']),
  };
}

export function settingsOf({ tally, ...options }: TallyState): Settings {
  const { groups, order, ...settings } = checkOptions(options);
  // One nameless class gives a chart with no classes something to measure its view by.
  return { ...settings, table: tableOf(tally.labels.length > 0 ? tally : { ...tally, labels: [''] }, groups, order) };
}

/** Broad bands show up a palette that has started to repeat, which it does after 8 colours. */
export function shadeOf({ shade, table, view }: Settings): ConfusionShade {
  return shade ?? (table.classes.length > (view === 'mosaic' ? 8 : MOST_COLORS) ? 'outcome' : 'class');
}

export function otherSide(side: ConfusionSide): ConfusionSide {
  return side === 'actual' ? 'predicted' : 'actual';
}
