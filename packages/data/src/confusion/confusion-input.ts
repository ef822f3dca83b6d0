import { SIDES } from '@aquanim/core/confusion';
import { oneOf, refuse } from '@aquanim/core/input';
import { emptyReport, settle, withReport, type ReadReport } from '../report';
import { checkColumn, checkTable, type TableInput } from '../table/options';
import { surveysOf, type Survey } from '../table/survey';
import { matchingColumn, readMatrix } from './matrix';
import type { ConfusionInputOptions, ConfusionTable } from './options';
import { calledSide, readPairs } from './pairs';

const LAYOUTS = ['pairs', 'matrix'] as const;

function isMatrix(table: TableInput, surveys: readonly Survey[], options: ConfusionInputOptions): boolean {
  if (options.actual !== undefined || options.predicted !== undefined || options.weights) return false;
  if (options.rows !== undefined || options.labelColumn !== undefined) return true;
  const counts = surveys.filter(({ type }) => type === 'number').length;
  const [actual, predicted] = SIDES.map((side) => calledSide(surveys, side));
  const labels = matchingColumn(table, surveys);
  // Pairs may have a column of probabilities for each class, and a matrix "Predicted" before each heading.
  if (actual.length === 1 && predicted.length === 1 && !labels) return false;
  if (labels) return counts > 1 && labels.distinct().size === labels.filled.length;
  const texts = surveys.length - counts;
  return (
    counts > 1 && texts < 2 && (counts === 2 ? table.rows.length === 2 : Math.abs(table.rows.length - counts) <= 3)
  );
}

/**
 * What `confusion` and `ConfusionMosaic` take, from two columns of labels or from a matrix. The result also has
 * `guesses` and `warnings`, which spreading leaves out. Throws for a table that is neither.
 */
export function confusionInput(table: TableInput, options: ConfusionInputOptions = {}): ConfusionTable & ReadReport {
  checkTable(table);
  for (const role of ['actual', 'predicted', 'weights', 'labelColumn'] as const)
    checkColumn(role, options[role], table.columns);
  if (options.layout !== undefined) oneOf('layout', options.layout, LAYOUTS);
  if (options.rows !== undefined) oneOf('rows', options.rows, SIDES);
  if (options.exclude !== undefined && !Array.isArray(options.exclude))
    refuse('exclude', 'a list of labels', options.exclude);
  const report = emptyReport();
  if (table.rows.length === 0) return withReport({ actual: [], predicted: [] }, report);
  const surveys = surveysOf(table);
  const layout = settle(report, {
    option: 'layout',
    given: options.layout,
    guess: isMatrix(table, surveys, options) ? 'matrix' : 'pairs',
    choices: LAYOUTS,
    say: (value) =>
      value === 'matrix' ? 'The table is a matrix of counts.' : 'Each row has an actual and a predicted class.',
  });
  return withReport((layout === 'matrix' ? readMatrix : readPairs)(table, surveys, options, report), report);
}
