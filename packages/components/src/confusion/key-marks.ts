import { accuracyOf, type ConfusionPanel } from '@aquanim/core/confusion';
import type { Mark } from '@aquanim/core/marks';
import { MUTED, TEXT } from '@aquanim/core/paint';
import { hatch } from '@aquanim/engine/marks';
import { fitText } from '@aquanim/engine/text';
import { shareText } from './cell-label';
import { changeEmphasis } from './cell-marks';
import { MINOR, NEUTRAL, residualColor, RIGHT, strengthOf, tint, WRONG } from './colors';
import { CAPTION_BAND, KEY_BAND, LABEL_SIZE, type PlacedConfusion, type Style } from './layout';
import { innerEdge, middleOf, rectMark, textMark } from './pens';

interface Swatch {
  fill?: string;
  edge?: string;
  dashed?: boolean;
  isHatched?: boolean;
}

/** Words and swatches that stay together. */
type Entry = (string | Swatch)[];

const SWATCH = 11;
const WORD_GAP = 5;
const ENTRY_GAP = 14;

/** What the colours mean just now, the most needed first. */
function keyEntries(panel: ConfusionPanel, placed: PlacedConfusion, style: Style): Entry[] {
  const { strings } = style;
  const { pose, shade, normalize, peak, errorsOnly } = panel;
  if (placed.frame.stage === 'update' && changeEmphasis(placed.frame) > 0.5) {
    return [
      [{ fill: NEUTRAL, edge: TEXT }, `${strings.gains} ↑`],
      [{ fill: tint(NEUTRAL, 0.24), edge: TEXT, dashed: true }, `${strings.loses} ↓`],
    ];
  }
  const outcomes = (right: Swatch, wrong: Swatch): Entry[] =>
    errorsOnly
      ? []
      : [
          [right, strings.right],
          [wrong, strings.wrong],
        ];
  const hatched = outcomes({ fill: NEUTRAL }, { fill: tint(NEUTRAL, 0.24), isHatched: true });
  const colored = outcomes({ fill: RIGHT }, { fill: WRONG });
  if (shade === 'residual') {
    const ramp = [-4, -2, 0, 2, 4].map((residual) => ({ fill: residualColor(residual) }));
    return [[`${strings.residual}:`, '≤ −4', ...ramp, '≥ 4'], ...(pose.pile > 0.5 ? hatched : [])];
  }
  if (pose.square < 0.5) {
    const name = {
      none: strings.count,
      total: strings.shareOfAll,
      row: strings.shareOfRow,
      column: strings.shareOfColumn,
    }[normalize];
    const top = normalize === 'none' ? style.formatValue(peak) : shareText(peak, peak, style);
    const ramp = [0, 1, 2, 3, 4].map((step) => ({ fill: tint(errorsOnly ? WRONG : RIGHT, strengthOf(step / 4)) }));
    return [[`${name}:`, '0', ...ramp, top], ...colored];
  }
  if (shade === 'outcome') {
    const minor = [{ fill: tint(WRONG, 0.44) }, `${strings.wrong}, <${style.percent(MINOR, 0)}`];
    return pose.pile > 0.5 ? [...(errorsOnly ? [[{ fill: WRONG }, strings.wrong]] : colored), minor] : colored;
  }
  return pose.pile > 0.5
    ? hatched
    : [
        [{ fill: NEUTRAL }, strings.fill],
        [{ edge: NEUTRAL }, strings.edge],
      ];
}

/** The key below the chart, centred on it, with as many entries as fit. */
export function keyMarks(panel: ConfusionPanel, placed: PlacedConfusion, style: Style): Mark[] {
  const { bounds, measure, plot, frame } = placed;
  const { strings } = style;
  const entries = style.legend ? keyEntries(panel, placed, style) : [];
  if (style.legend && panel.errorsOnly) entries.unshift([panel.peak > 0 ? strings.errorsOnly : strings.noErrors]);
  const accuracy = style.showMetrics
    ? accuracyOf(
        panel.rows.map((row) => row.class),
        panel.total,
      )
    : null;
  if (accuracy !== null) entries.unshift([`${strings.accuracy} ${style.percent(accuracy, 1)}`]);

  const advance = (part: Entry[number], next?: Entry[number]): number =>
    typeof part === 'string'
      ? measure(part, LABEL_SIZE) + WORD_GAP
      : SWATCH + (typeof next === 'object' ? 0 : WORD_GAP);
  let width = -ENTRY_GAP;
  const shown = entries.filter((entry) => {
    const wider = entry.reduce<number>((sum, part, i) => sum + advance(part, entry[i + 1]), width + ENTRY_GAP);
    if (wider <= bounds.width) width = wider;
    return width === wider;
  });

  const centred = (size: number): number => Math.max(Math.min(middleOf(plot)[0] - size / 2, bounds.width - size), 0);
  const y = plot.y + plot.height + KEY_BAND - 12;
  let x = centred(width);
  const marks: Mark[] = [];
  for (const entry of shown) {
    entry.forEach((part, i) => {
      const key = `${marks.length}`;
      const box = { x, y: y - SWATCH / 2, width: SWATCH, height: SWATCH };
      if (typeof part === 'string') {
        const fill = entry.length === 1 ? TEXT : MUTED;
        marks.push(textMark(`text ${key}`, part, x, y, { role: 'legend', size: LABEL_SIZE, anchor: 'start', fill }));
      } else {
        marks.push(rectMark(key, box, { role: 'legend', fill: part.fill }));
        if (part.edge) marks.push({ ...innerEdge(`edge ${key}`, box, part.edge, 1.5), dashed: part.dashed });
        if (part.isHatched)
          marks.push({ type: 'line', role: 'legend', key: 'hatch', paths: hatch([box], 'rising', 4), stroke: NEUTRAL });
      }
      x += advance(part, entry[i + 1]);
    });
    x += ENTRY_GAP;
  }
  if (style.showCaptions && frame.stage) {
    const text = fitText(strings.captions[frame.stage], bounds.width, measure, 13, 600);
    const [left, middle] = [centred(measure(text, 13, 600)), bounds.y + bounds.height - CAPTION_BAND / 2];
    marks.push(
      textMark('caption', text, left, middle, { role: 'note', size: 13, weight: 600, anchor: 'start', fill: TEXT }),
    );
  }
  return marks;
}
