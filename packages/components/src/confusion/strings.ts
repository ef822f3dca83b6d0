/** The words of a `ConfusionMosaic`. Numbers reach them already written in the chart's locale. */
export interface ConfusionStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** The title of the axis of true classes. */
  actual: string;
  /** The title of the axis of predicted classes. */
  predicted: string;
  /** The title of the mosaic's scale, from the titles of its columns and its rows. */
  scale: (columns: string, rows: string) => string;
  /** The switch's name for the fluctuation diagram. */
  fluctuation: string;
  /** The switch's name for the mosaic. */
  mosaic: string;
  /** The switch's name for the heatmap. */
  heatmap: string;
  /** The switch's name for rows of actual classes. */
  givenActual: string;
  /** The switch's name for rows of predicted classes. */
  givenPredicted: string;
  /** The button that steps back a stage. */
  previous: string;
  /** The button that steps on a stage. */
  next: string;
  /** The button over the unit square. */
  pourMargins: string;
  /** Cells on the diagonal. */
  right: string;
  /** Cells off it. */
  wrong: string;
  /** Cells whose share is growing. */
  gains: string;
  /** Cells whose share is shrinking. */
  loses: string;
  /** The key to a square's fill. */
  fill: string;
  /** The key to its edge. */
  edge: string;
  /** The margins and the unit square. */
  total: string;
  /** A cell's count. */
  count: string;
  /** A cell's joint share. */
  shareOfAll: string;
  /** The key to a heatmap that is normalised by row. */
  shareOfRow: string;
  /** The key to one that is normalised by column. */
  shareOfColumn: string;
  /** Says that the diagonal is drained. */
  errorsOnly: string;
  /** Stands in for the errors where there are none. */
  noErrors: string;
  /** Pearson's residual. */
  residual: string;
  /** The share of examples that are right. */
  accuracy: string;
  /** A column of scores. */
  precision: string;
  /** A column of scores. */
  recall: string;
  /** A column of scores. */
  f1: string;
  /** A column of scores. */
  support: string;
  /** A score of 0/0. */
  undefinedScore: string;
  /** Names a cell. */
  cell: (actual: string, predicted: string) => string;
  /** A cell's share of its true class. */
  shareOfActual: (label: string) => string;
  /** A cell's share of its predicted class. */
  shareOfPredicted: (label: string) => string;
  /** What a screen reader hears first. `worst` is the largest error, if there is one. */
  summary: (facts: {
    total: string;
    classes: string;
    accuracy: string;
    worst?: { actual: string; predicted: string; count: string };
  }) => string;
  /** A caption for each stage, by the stage's name. Any that you leave out stay as they are. */
  captions: Readonly<Record<string, string>>;
}

export const STRINGS: ConfusionStrings = {
  name: 'Confusion matrix',
  actual: 'Actual',
  predicted: 'Predicted',
  scale: (columns, rows) => `${columns}, given ${rows.toLowerCase()}`,
  fluctuation: 'Fluctuation',
  mosaic: 'Mosaic',
  heatmap: 'Heatmap',
  givenActual: 'By actual',
  givenPredicted: 'By predicted',
  previous: 'Previous stage',
  next: 'Next stage',
  pourMargins: 'Pour the margins into the total',
  right: 'Right',
  wrong: 'Wrong',
  gains: 'Gains share',
  loses: 'Loses share',
  fill: 'Fill: predicted',
  edge: 'Edge: actual',
  total: 'Total',
  count: 'Count',
  shareOfAll: 'Share of all',
  shareOfRow: 'Share of row',
  shareOfColumn: 'Share of column',
  errorsOnly: 'Errors only',
  noErrors: 'No errors',
  residual: 'Pearson residual',
  accuracy: 'Accuracy',
  precision: 'Precision',
  recall: 'Recall',
  f1: 'F1',
  support: 'Support',
  undefinedScore: 'n/a',
  cell: (actual, predicted) => `Actual ${actual}, predicted ${predicted}`,
  shareOfActual: (label) => `Of all that are ${label}`,
  shareOfPredicted: (label) => `Of all predicted as ${label}`,
  summary: ({ total, classes, accuracy, worst }) =>
    `Examples: ${total}. Classes: ${classes}. Accuracy: ${accuracy}.` +
    (worst ? ` Largest error: ${worst.count} of actual ${worst.actual}, predicted ${worst.predicted}.` : ''),
  captions: {
    reveal: 'Reveal: each cell holds liquid',
    conceal: 'Shade: the fuller, the stronger',
    normalize: 'Normalise: levels take a new scale',
    square: 'Square: same area, new shape',
    pack: 'Pack: squares slide along their row',
    reshape: 'Reshape: same area, new height',
    pile: 'Pile: the bands make up the whole',
    zoom: 'Zoom: only the view moves',
    marginals: 'Margins: together they fill the total',
    update: 'New matrix: cells gain and lose',
    drain: 'Drain: the right answers leave',
    refill: 'Refill: the right answers return',
    regrid: 'Regrid: the grid fits its squares',
    pour: 'Pour: same examples, rearranged',
    slide: 'Slide: the whole chart moves over',
    shade: 'Recolour: nothing moves',
  },
};
