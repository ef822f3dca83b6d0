import { accuracyOf } from '@aquanim/core/confusion';
import type { NumberFormats } from '@aquanim/core/format';
import type { Table } from '@aquanim/engine/access';
import type { Unscaled } from '@aquanim/hooks/clock';
import type { ConfusionMosaicAnimation } from '@aquanim/hooks/confusion';
import type { Style } from './layout';
import { SCORES, scoreTexts } from './name-marks';

/** Up to this many classes the table is the matrix. A larger one is too wide to listen to, and lists its cells. */
const MOST_COLUMNS = 20;

export function summaryOf(
  { classes, cells, total }: Unscaled<ConfusionMosaicAnimation>,
  style: Style,
  formats: NumberFormats,
): string {
  let worst: (typeof cells)[number] | undefined;
  for (const cell of cells) if (cell[0] !== cell[1] && cell[2] > (worst?.[2] ?? 0)) worst = cell;
  return style.strings.summary({
    total: style.formatValue(total),
    classes: formats.number(classes.length),
    accuracy: style.percent(accuracyOf(classes, total) ?? 0, 1),
    worst: worst && {
      actual: style.nameOf(classes[worst[0]].label),
      predicted: style.nameOf(classes[worst[1]].label),
      count: style.formatValue(worst[2]),
    },
  });
}

/** Whatever the view, the table's rows are the actual classes, and its headers say so. */
export function dataTableOf(
  { classes, cells }: Unscaled<ConfusionMosaicAnimation>,
  style: Style,
  limit: number,
): Table {
  const { strings, formatValue } = style;
  const names = classes.map(({ label }) => style.nameOf(label));
  if (classes.length > MOST_COLUMNS) {
    return {
      columns: [strings.actual, strings.predicted, strings.count],
      rows: cells.slice(0, limit).map(([a, p, count]) => [names[a], names[p], formatValue(count)]),
      total: cells.length,
    };
  }
  const rows = classes.map((each, i) => [names[i], ...classes.map(() => formatValue(0)), ...scoreTexts(each, style)]);
  for (const [actual, predicted, count] of cells) rows[actual][predicted + 1] = formatValue(count);
  const predictions = names.map((name) => `${strings.predicted} ${name}`);
  return { columns: [strings.actual, ...predictions, ...SCORES.map((score) => strings[score])], rows };
}
