// The four representations of "Automatic Transitional Animation Between Visualizations", section 3.
import type { AxisRange } from '../axis/options';
import { mix, seriesColor } from '../paint/theme';
import { DAY } from '../time/calendar';
import { clamp01, lerp } from '../transition/transition';
import type { Depiction, MorphAxis, MorphPolygon, RepresentationName, RepresentationStrings } from './representation';
import { domainOf, placeOn, roundDomain, ticksOn, type FieldScale } from './scale';
import { plotsOf, type MorphTable } from './table';
import type { MarkOrientation } from './trend';

type Place = readonly [number, number];
type BuiltIn = (
  table: MorphTable,
  strings: RepresentationStrings,
  options: { orient?: MarkOrientation; ranges?: AxisRange[] },
) => Omit<Depiction, 'name'>;

export const REPRESENTATION_STRINGS: Required<RepresentationStrings> = {
  scatter: 'Scatter plots',
  parallel: 'Parallel coordinates',
  column: 'Comparative column',
  bullseye: 'Bullseye',
  angle: 'Angle',
  radius: 'Radius',
  mean: 'Mean',
  days: 'days',
};

/** The share of each scatter plot's width that is left for the next one's labels. */
const GUTTER = 0.18;
/** The radius of a bullseye's hole, in which the sectors' lowest values would pile up. */
const HOLE = 0.1;
/** The angle between its sectors. */
const WEDGE = 0.24;

/** 0 up to 200 rows and 1 from 10,000: the more marks, the smaller and fainter. */
const crowding = ({ keys }: MorphTable): number => clamp01(Math.log(keys.length / 200) / Math.log(50));

function dots(table: MorphTable): (place: Place, color?: string) => MorphPolygon & { size: number } {
  const [size, opacity] = [lerp(6.5, 2.5, crowding(table)), lerp(0.8, 0.5, crowding(table))];
  return (place, color) => ({ points: [place], size, opacity, color });
}

function crossedAxes(across: FieldScale, up: FieldScale, left: number, right: number): MorphAxis[] {
  const origin: Place = [left, 0];
  return [
    { ...up, path: [origin, [left, 1]], grid: [right - left, 0] },
    { ...across, path: [origin, [right, 0]], grid: [0, 1] },
  ];
}

const scatter: BuiltIn = (table, _, { orient }) => {
  const { fields } = table;
  const pairs = fields.slice(1);
  const x = (plot: number, place: number) => (plot + place * (1 - GUTTER)) / (pairs.length - GUTTER);
  const dot = dots(table);
  const turns = orient && plotsOf(table).map((plot) => orient.turn(plot, x(0, 1)));
  return {
    note: orient?.label,
    axes: pairs.flatMap((field, i) => crossedAxes(fields[i], field, x(i, 0), x(i, 1))),
    polygons: (places, _, position) =>
      pairs.map((_, i) => {
        const mark = dot([x(i, places[i]), places[i + 1]]);
        return turns ? turns[i](mark, position) : mark;
      }),
  };
};

const parallel: BuiltIn = (table) => {
  const pairs = table.fields.slice(1);
  const at = (axis: number, place: number): Place => [axis / pairs.length, place];
  // Browsers draw a line no wider than a device pixel several times faster.
  const [size, opacity] = [lerp(1.3, 0.5, crowding(table)), 0.5 * 0.24 ** crowding(table)];
  return {
    axes: table.fields.map((field, i) => ({ ...field, path: [at(i, 0), at(i, 1)] })),
    polygons: (places) =>
      pairs.map((_, i) => ({ points: [at(i, places[i]), at(i + 1, places[i + 1])], size, opacity })),
  };
};

/** The paper's redundant colours: red to the left, green to the right, darker below. Few steps, so that they batch. */
function columnColor(x: number, y: number): string {
  const hue = mix('#b4b9c2', seriesColor(x < 0.5 ? 3 : 2), Math.round(Math.abs(x - 0.5) * 20) / 5);
  return mix(hue, '#000', Math.round((1 - y) * 4) / 10);
}

const column: BuiltIn = (table, strings, { ranges: [x = {}, y = {}] = [] }) => {
  const { fields, columns, unsampled, classes } = table;
  const [first, second] = fields;
  const timeZone = second.timeZone && first.timeZone;
  const finite = (value: number) => Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
  const differenceOf = (a: number, b: number) => finite(a - b) / (timeZone ? DAY : 1);
  const meanOf = (a: number, b: number) => lerp(a, b, 0.5);
  const [as, bs] = unsampled ?? columns;
  const [differences, means] = [differenceOf, meanOf].map((join) => as.map((a, i) => join(a, bs[i])));
  const reach = roundDomain(
    0,
    differences.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  )[1];
  const across = {
    label: `${first.label} − ${second.label}${timeZone ? ` (${strings.days})` : ''}`,
    domain:
      (x.low ?? x.high) === undefined ? ([-reach, reach] as const) : domainOf(differences, { ...x, isLog: false }),
    values: differences,
  };
  const middle = (end: number) => meanOf(first.domain[end], second.domain[end]);
  const up: FieldScale & Partial<MorphAxis> = fields[2] ?? {
    label: strings.mean,
    domain:
      y.isLog || (y.low ?? y.high) !== undefined
        ? domainOf(
            means.filter((mean) => mean > 0 || !y.isLog),
            y,
          )
        : [middle(0), middle(1)],
    isLog: y.isLog ?? (first.isLog && second.isLog),
    timeZone,
    values: means,
  };
  const dot = dots(table);
  const zero = placeOn(across, 0);
  return {
    axes: crossedAxes(across, up, 0, 1),
    guides: zero > 0 && zero < 1 ? [[0, 1].map((y) => [zero, y])] : [],
    polygons(places, _, i) {
      const [a, b] = [columns[0][i], columns[1][i]];
      const [x, y] = [placeOn(across, differenceOf(a, b)), places[2] ?? placeOn(up, meanOf(a, b))];
      // A place that is no number is skipped and counted.
      if (!(Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < 0.500001)) return [dot([NaN, NaN])];
      return [dot([x, y], classes.length > 0 ? undefined : columnColor(clamp01(x + 0.5 - zero), y))];
    },
  };
};

const bullseye: BuiltIn = (table, strings) => {
  const { fields } = table;
  const pairs = fields.slice(1);
  const sweep = (2 * Math.PI) / pairs.length;
  const wedge = Math.min(WEDGE, sweep / 4);
  // Clockwise from the bottom, so that the sectors lie from left to right as the scatter plots do.
  const at = (sector: number, around: number, out: number): Place => {
    const angle = sector * sweep + wedge / 2 + around * (sweep - wedge);
    const radius = lerp(HOLE, 0.5, out);
    return [0.5 - radius * Math.sin(angle), 0.5 - radius * Math.cos(angle)];
  };
  const arc = (sector: number, out: number) => Array.from({ length: 65 }, (_, i) => at(sector, i / 64, out));
  const spoke = (sector: number, around: number) => [at(sector, around, 0), at(sector, around, 1)];
  const sectors = pairs.map((outward, i) => {
    const around = fields[i];
    const [spokes, rings] = [ticksOn(around, Math.max(12 / pairs.length, 2)), ticksOn(outward, 4)];
    const label = `${strings.angle}: ${around.label}\n${strings.radius}: ${outward.label}`;
    const inner = (field: FieldScale, values: number[]) =>
      values.map((value) => placeOn(field, value)).filter((place) => place > 0 && place < 1);
    return {
      axes: [
        { ...around, field: around.label, label, path: arc(i, 1), ticks: spokes },
        { ...outward, field: outward.label, label: '', path: spoke(i, 0), ticks: rings },
      ],
      guides: [
        ...[1, ...inner(around, spokes)].map((place) => spoke(i, place)),
        ...[0, ...inner(outward, rings)].map((place) => arc(i, place)),
      ],
    };
  });
  const dot = dots(table);
  return {
    square: true,
    axes: sectors.flatMap(({ axes }) => axes),
    guides: sectors.flatMap(({ guides }) => guides),
    polygons: (places) => pairs.map((_, i) => dot(at(i, places[i], places[i + 1]))),
  };
};

export const REPRESENTATIONS: Record<RepresentationName, BuiltIn> = { scatter, parallel, column, bullseye };
