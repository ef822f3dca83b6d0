import {
  AISLE,
  otherSide,
  scoresOf,
  type ConfusionClass,
  type ConfusionLane,
  type ConfusionPanel,
} from '@aquanim/core/confusion';
import { ticks } from '@aquanim/core/format';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { AXIS, MUTED, TEXT } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';
import { boxOf } from '@aquanim/engine/marks';
import { fitNames, fitText } from '@aquanim/engine/text';
import {
  LABEL_SIZE,
  LINE,
  NAME_GAP,
  SCORE_WIDTH,
  SHORT_NAME,
  SMALL_SIZE,
  type PlacedConfusion,
  type Style,
} from './layout';
import { groupMark, middleOf, rectMark, textMark } from './pens';
import type { Place } from './targets';

export const SCORES = ['precision', 'recall', 'f1', 'support'] as const;

/** A class's scores, in the order of `SCORES`. */
export function scoreTexts(each: ConfusionClass, style: Style): string[] {
  const shares = Object.values(scoresOf(each)).map((score) =>
    score === null ? style.strings.undefinedScore : style.percent(score, 1),
  );
  return [...shares, style.formatValue(each.actual)];
}

/**
 * Chooses the lanes to name so that no two names meet, with the pixel at each one's middle. The active lane goes
 * first, then those that hold a name unaided, then the rest by halving strides, which stays steady through a zoom.
 */
function namedLanes(
  lanes: readonly ConfusionLane[],
  scale: (value: number) => number,
  span: number,
  active = -1,
): [number, number][] {
  const chosen: [number, number][] = [];
  const offer = (i: number): void => {
    const middle = scale(lanes[i].start + lanes[i].size / 2);
    if (lanes[i].opacity > 0.3 && chosen.every(([, other]) => Math.abs(other - middle) >= span))
      chosen.push([i, middle]);
  };
  if (active >= 0) offer(active);
  lanes.forEach(({ size }, i) => Math.abs(scale(size) - scale(0)) >= span && offer(i));
  for (let stride = 2048; stride >= 1; stride /= 2) {
    for (let i = stride % 2048; i < lanes.length; i += 2 * stride) offer(i);
  }
  return chosen.sort(([a], [b]) => a - b);
}

/** The mosaic's scale of shares, along its top. */
function scaleMarks(panel: ConfusionPanel, placed: PlacedConfusion): Mark[] {
  const box = { ...panel.box, width: Math.min(panel.box.width, 1) };
  const { x, y, width } = boxOf(box, placed);
  const { ticks: asked = Math.min(width / 75, 6), format = placed.formats.percent } = placed.xAxis;
  const wanted = typeof asked === 'object' ? asked : asked ? ticks(0, box.width, Math.min(asked, width / 45)) : [];
  const shares = wanted.filter((share) => width >= 60 && share >= 0 && share <= box.width + 1e-9);
  const xs = shares.map((share) => placed.x(box.x + share));
  const labels = shares.map((share, i) => {
    const anchor = share === 0 ? 'start' : xs[i] > x + width - 18 ? 'end' : 'middle';
    return textMark(`${share}`, String(format(share)), xs[i], y - 13, { role: 'axis', anchor });
  });
  return [
    ...labels,
    { type: 'line', role: 'axis', key: 'ticks', paths: xs.map((at) => [at, y - 5, at, y - 1]), stroke: AXIS },
  ];
}

/** A panel's class names, axis titles and scale, and with `hasScores` each named row's scores. */
export function nameMarks(
  panel: ConfusionPanel,
  placed: PlacedConfusion,
  style: Style,
  hasScores: boolean,
  active?: Place,
): Mark[] {
  const { from, to, t, measure, frame, plot, bounds, xAxis, yAxis } = placed;
  const { rows, columns, pose, given } = panel;
  const { strings } = style;
  const box = boxOf(panel.box, placed);
  const [middleX, middleY] = middleOf(box);
  const { isTurned, scoreCount } = t < 0.5 ? from : to;
  const headHeight = lerp(from.headHeight, to.headHeight, t);
  // The second of two charts has only the aisle for its names, and its title comes as it slides into place.
  const isSecond = panel === frame.panels[1];
  const aisle = isSecond ? (AISLE / (1 + AISLE)) * (box.x - plot.x) - NAME_GAP - 2 : Infinity;
  const nameWidth = Math.min(lerp(from.nameWidth, to.nameWidth, t), aisle);
  const names = (
    lanes: readonly ConfusionLane[],
    named: [number, number][],
    room: number,
    lit: number | undefined,
    place: (at: number) => Partial<TextMark>,
  ): Mark[] => {
    const labels = named.map(([i]) => lanes[i].class.label);
    const fit = (weight?: number): string[] => fitNames(labels.map(style.nameOf), room, measure, LABEL_SIZE, weight);
    const texts = fit();
    return named.map(([i, at], k) => {
      const weight = i === lit ? 600 : undefined;
      return textMark(labels[k], (weight ? fit(weight) : texts)[k], 0, 0, {
        role: 'axis',
        size: LABEL_SIZE,
        weight,
        fill: active && !weight ? MUTED : TEXT,
        opacity: lanes[i].opacity,
        ...place(at),
      });
    });
  };
  const title = (key: string, text: string, room: number, x: number, y: number, more: object): Mark =>
    textMark(key, fitText(text, room, measure, LABEL_SIZE, 600), x, y, {
      role: 'title',
      size: LABEL_SIZE,
      weight: 600,
      ...more,
    });

  const namedRows = namedLanes(rows, placed.y, LINE, active?.row);
  const [before, after] = (frame.liquids[0]?.looks ?? [panel, panel]).map(({ shade }) => +(shade === 'class'));
  const swatched = lerp(before, after, frame.blend) * pose.square;
  const swatches = (swatched > 0 && nameWidth > 0 ? namedRows : []).map(([i, y]) =>
    rectMark(
      rows[i].class.label,
      { x: box.x - 12, y: y - 3.5, width: 7, height: 7 },
      { role: 'legend', radius: 3.5, fill: style.classColor(rows[i].class, placed), opacity: rows[i].opacity },
    ),
  );
  const nameX = box.x - lerp(7, NAME_GAP, Math.min(4 * swatched, 1));
  const rowNames = names(rows, namedRows, nameWidth, active?.row, (y) => ({ x: nameX, y, anchor: 'end' }));

  const pitch = Math.max(...columns.map(({ size }) => placed.x(size) - placed.x(0)));
  const room = isTurned ? headHeight - 8 : Math.max(pitch - 6, Math.min(from.nameWidth, SHORT_NAME));
  const namedColumns = pose.pack < 0.5 ? namedLanes(columns, placed.x, isTurned ? LINE : room + 4, active?.column) : [];
  const columnNames = names(columns, namedColumns, room, active?.column, (x) =>
    isTurned
      ? { x, y: box.y - 6, angle: -90, anchor: 'start' }
      : { x: Math.min(x, bounds.width - room / 2), y: box.y - 11 },
  );

  const scores = SCORES.slice(0, hasScores ? scoreCount : 0);
  const scoreX = (place: number): number => plot.x + plot.width + (place + 1) * SCORE_WIDTH + 1;
  const score = (key: string, text: string, place: number, y: number, fill: string): Mark =>
    textMark(key, fitText(text, SCORE_WIDTH - 5, measure, SMALL_SIZE), scoreX(place), y, {
      role: 'value',
      anchor: 'end',
      fill,
    });
  const scoreMarks = (scores.length > 0 ? namedRows : []).flatMap(([i, y]) => {
    const texts = scoreTexts(rows[i].class, style);
    return scores.map((_, place) => score(place + rows[i].class.label, texts[place], place, y, TEXT));
  });

  const { label: across = strings[otherSide(given)] } = xAxis;
  const scale = xAxis.label ?? strings.scale(across, strings[given]);
  const titleRoom = frame.panels.length > 1 ? box.width : 2 * Math.min(middleX, bounds.width - middleX);
  const acrossTitle = pose.pile > 0.5 && measure(scale, LABEL_SIZE, 600) <= titleRoom ? scale : across;
  return [
    groupMark('swatches', swatches, swatched),
    groupMark('row names', yAxis.isHidden ? [] : rowNames),
    groupMark('column names', xAxis.isHidden ? [] : columnNames, clamp01(1 - 2 * pose.pack)),
    groupMark('scale', pose.pack > 0.9 && !xAxis.isHidden ? scaleMarks(panel, placed) : [], 10 * pose.pack - 9),
    groupMark('scores', [
      ...scores.map((key, place) => score(key, strings[key], place, box.y - 13, MUTED)),
      ...scoreMarks,
    ]),
    title('column title', acrossTitle, titleRoom, middleX, box.y - headHeight - 12, {
      opacity: Math.abs(2 * pose.pile - 1),
    }),
    title('row title', yAxis.label ?? strings[given], plot.height + 30, box.x - nameWidth - NAME_GAP - 13, middleY, {
      angle: -90,
      opacity: clamp01(1 - Math.floor(box.x - plot.x) / 60),
    }),
  ].filter((mark) => mark.type !== 'text' || mark.text);
}
