/** The options of `confusionInput`. Each is guessed when it is left out. */
export interface ConfusionInputOptions {
  /** A row for each example or pair of classes (`'pairs'`), or a matrix of counts. */
  layout?: 'pairs' | 'matrix';
  /** For pairs: the column of true classes. */
  actual?: string;
  /** For pairs: the column of the classifier's answers. */
  predicted?: string;
  /** For pairs: the column that says how many examples a row stands for, or `null` for one each. */
  weights?: string | null;
  /** For a matrix: what its rows are. Left out, what the file says, or else `'actual'`. */
  rows?: 'actual' | 'predicted';
  /** For a matrix: the column that names its rows, or `null` if they are in the order of its columns. */
  labelColumn?: string | null;
  /** For a matrix: the rows and columns that are not classes, such as totals and scores. */
  exclude?: readonly string[];
}

/** A classifier's results, as `confusion` and `ConfusionMosaic` take them: a matrix, or two lists. */
export interface ConfusionTable {
  /** The counts, with rows and columns both in the order of `labels`. A missing count is `null`. */
  matrix?: (number | null)[][];
  /** The matrix's classes. */
  labels?: string[];
  /** What the matrix's rows are. */
  rows?: 'actual' | 'predicted';
  /** Each example's true class. */
  actual?: (string | null)[];
  /** Each example's predicted class. */
  predicted?: (string | null)[];
  /** How much each example counts. */
  weights?: (number | null)[];
}
