import { scalesOf } from '@aquanim/core/axis';
import type { ConfusionFrame } from '@aquanim/core/confusion';
import type { NumberFormats } from '@aquanim/core/format';
import type { Mark } from '@aquanim/core/marks';
import type { Drawing } from '@aquanim/engine/drawing';
import { boxOf, legendMarks } from '@aquanim/engine/marks';
import { cellMarks } from './cell-marks';
import type { ConfusionDatum, DatumOf } from './datum';
import { keyMarks } from './key-marks';
import { layOutConfusion, type ConfusionLayout, type PlacedConfusion, type Style } from './layout';
import { nameMarks } from './name-marks';
import { panelMarks } from './panel-marks';
import { groupMark } from './pens';
import { confusionTargets, placeOf } from './targets';

/** Past this many cells a canvas is the faster painter. */
const MOST_SVG_CELLS = 250;
const MOST_SEPARATE_CELLS = 5000;

function marksOf(placed: PlacedConfusion, style: Style, isMerged: boolean): Mark[] {
  const { panels, blend } = placed.frame;
  const active = panels.length > 1 ? undefined : placeOf(placed.frame, placed.active);
  const main = panels.at(blend < 0.5 ? 0 : -1)!;
  return [
    ...panels.map((panel, i) => groupMark(`panel ${i}`, panelMarks(panel, placed, style, active), panel.opacity)),
    ...cellMarks(placed, style, active, isMerged),
    ...panels.map((panel, i) =>
      groupMark(`names ${i}`, nameMarks(panel, placed, style, panel === main, active), panel.opacity),
    ),
    groupMark('key', placed.isSparkline ? [] : keyMarks(main, placed, style)),
    ...legendMarks(placed.from.legend, placed.to.legend, placed.t),
  ];
}

/** `pourMargins` makes the unit square a button. */
export function confusionDrawing(
  style: Style,
  formats: NumberFormats,
  datumOf: DatumOf,
  pourMargins?: () => void,
): Drawing<ConfusionFrame, ConfusionLayout, ConfusionDatum> {
  const { strings, nameOf } = style;
  const percent = (share: number | null): string =>
    share === null ? strings.undefinedScore : style.percent(share, share > 0 && share < 0.001 ? 3 : 1);
  return {
    layout(frame, room) {
      const layout = layOutConfusion(frame, room, style);
      const [{ margins, unit }] = frame.panels;
      if (!pourMargins || margins.length === 0 || !layout.margins) return layout;
      const box = boxOf(unit, scalesOf(frame.view, layout.plot));
      return {
        ...layout,
        buttons: [
          ...layout.legend.buttons,
          { key: 'unit square', label: strings.pourMargins, box, onPress: pourMargins },
        ],
      };
    },
    marks(placed) {
      const { liquids, stage } = placed.frame;
      // A still picture is painted once, so it keeps a shape for each cell, which tests and exports can find.
      return marksOf(placed, style, liquids.length > (stage || placed.active ? MOST_SVG_CELLS : MOST_SEPARATE_CELLS));
    },
    separateMarks: (placed) => marksOf(placed, style, false),
    targets: confusionTargets(datumOf),
    describe: ({ actual, predicted, count, share, shareOfActual, shareOfPredicted, residual }) => ({
      title: strings.cell(nameOf(actual), nameOf(predicted)),
      rows: [
        [strings.count, style.formatValue(count)],
        [strings.shareOfAll, percent(share)],
        [strings.shareOfActual(nameOf(actual)), percent(shareOfActual)],
        [strings.shareOfPredicted(nameOf(predicted)), percent(shareOfPredicted)],
        ...(style.showsResiduals ? [[strings.residual, formats.number(Math.round(residual * 10) / 10)] as const] : []),
      ],
    }),
    prefersCanvas: ({ liquids }) => liquids.length > MOST_SVG_CELLS,
  };
}
