import type { Examples } from '@aquanim/core/confusion/examples';
import type { ConfusionFrame } from '@aquanim/core/confusion/frame';
import type { NumberFormats } from '@aquanim/core/format/numbers';
import type { Mark } from '@aquanim/core/marks/mark';
import type { Drawing } from '../chart/drawing';
import { scalesOf } from '../chart/pixels';
import { boxOf } from '../marks/liquid-marks';
import { cellMarks } from './cell-marks';
import { layOutConfusion, type ConfusionLayout, type ConfusionShot, type Style } from './confusion-layout';
import { keyMarks } from './key-marks';
import { nameMarks } from './name-marks';
import { panelMarks } from './panel-marks';
import { groupMark } from './pens';
import { confusionTargets, placeOf, type ConfusionDatum } from './targets';

/** Past this many cells a canvas is the faster painter. */
const MOST_SVG_CELLS = 250;
const MOST_SEPARATE_CELLS = 5000;

function marksOf(shot: ConfusionShot, style: Style, isMerged: boolean): Mark[] {
  const { panels, blend } = shot.frame;
  const active = panels.length > 1 ? undefined : placeOf(shot.frame, shot.active);
  const main = panels.at(blend < 0.5 ? 0 : -1)!;
  return [
    ...panels.map((panel, i) => groupMark(`panel ${i}`, panelMarks(panel, shot, style, active), panel.opacity)),
    ...cellMarks(shot, style, active, isMerged),
    ...panels.map((panel, i) =>
      groupMark(`names ${i}`, nameMarks(panel, shot, style, panel === main, active), panel.opacity),
    ),
    groupMark('key', keyMarks(main, shot, style)),
  ];
}

/** `pourMargins` makes the unit square a button. */
export function confusionDrawing(
  style: Style,
  formats: NumberFormats,
  examples: Examples,
  pourMargins?: () => void,
): Drawing<ConfusionFrame, ConfusionLayout, ConfusionDatum> {
  const { strings } = style;
  const percent = (share: number | null): string =>
    share === null ? strings.undefinedScore : style.percent(share, share > 0 && share < 0.001 ? 3 : 1);
  return {
    layout(frame, room) {
      const layout = layOutConfusion(frame, room, style);
      const [{ margins, unit }] = frame.panels;
      if (!pourMargins || margins.length === 0 || !layout.margins) return layout;
      const box = boxOf(unit, scalesOf(frame.view, layout.plot));
      return { ...layout, buttons: [{ key: 'unit', label: strings.pourMargins, box, onPress: pourMargins }] };
    },
    marks(shot) {
      const { liquids, stage } = shot.frame;
      // A still picture is painted once, so it keeps a shape for each cell, which tests and exports can find.
      return marksOf(shot, style, liquids.length > (stage || shot.active ? MOST_SVG_CELLS : MOST_SEPARATE_CELLS));
    },
    separateMarks: (shot) => marksOf(shot, style, false),
    targets: confusionTargets(examples),
    describe: ({ actual, predicted, count, share, shareOfActual, shareOfPredicted, residual }) => ({
      title: strings.cell(actual, predicted),
      rows: [
        [strings.count, style.formatValue(count)],
        [strings.shareOfAll, percent(share)],
        [strings.shareOfActual(actual), percent(shareOfActual)],
        [strings.shareOfPredicted(predicted), percent(shareOfPredicted)],
        ...(style.showsResiduals ? [[strings.residual, formats.number(Math.round(residual * 10) / 10)] as const] : []),
      ],
    }),
    prefersCanvas: ({ liquids }) => liquids.length > MOST_SVG_CELLS,
  };
}
