import type { AxisRange } from '../axis/options';
import { oneOf, refuse } from '../input/errors';
import { PolygonList, type MorphBackdrop, type MorphFrame, type MorphLook, type MorphPolygons } from './frame';
import { railOf } from './rails';
import type { MorphAxis, Representation, RepresentationName, RepresentationStrings } from './representation';
import { REPRESENTATION_STRINGS, REPRESENTATIONS } from './representations';
import { checkDomain, placeOn } from './scale';
import { morphTable, type MorphTable, type MorphTableOptions } from './table';
import type { MarkOrientation } from './trend';

/** How to show a table. */
export interface DepictOptions<Row> {
  /** `'scatter'` (the default), `'parallel'`, `'column'`, `'bullseye'`, or your own. */
  representation?: RepresentationName | Representation<Row>;
  /** Turns the marks of scatter plots along the trend: `alongTrend()`. It sways the trend that readers see. */
  orient?: MarkOrientation;
  /** Replaces the words of the built-in representations. */
  strings?: Partial<RepresentationStrings>;
}

export interface Depicting<Row> extends DepictOptions<Row> {
  /** Of `xAxis` and `yAxis`, for the axes that show no field. */
  ranges?: AxisRange[];
}

/** A table in one representation, as plain data. */
export interface MorphState {
  /** The rows that are shown. */
  table: MorphTable;
  /** The axes and guides. */
  backdrop: MorphBackdrop;
  /** The rows' polygons. */
  polygons: MorphPolygons;
  /** Their colours, sizes and opacities. A number stands for the colour of that class. */
  looks: readonly (Omit<MorphLook, 'paint'> & { paint: string | number })[];
  /** How many rows were skipped: those that the table left out, and those that lost a polygon to a bad number. */
  skipped: number;
}

const DEFAULT_SIZES = [6, 1];
/** More than this in a morph do not fit in a gigabyte. */
const MOST_POINTS = 4_000_000;
const VIEW = { x: 0, y: 0, width: 1, height: 1 };

function checkAxis({ path, domain, label }: MorphAxis, i: number): void {
  if (!(path?.length >= 2 && path.flat().every(Number.isFinite))) refuse(`axes[${i}].path`, 'two or more points', path);
  if (typeof label !== 'string') refuse(`axes[${i}].label`, 'text', label);
  checkDomain(`axes[${i}].domain`, domain);
}

function depictionOf<Row>(table: MorphTable, options: Depicting<Row>) {
  const { representation = 'scatter', orient, strings } = options;
  if (orient && typeof orient.turn !== 'function') refuse('orient', 'alongTrend()', orient);
  if (typeof representation === 'function') {
    const depiction = representation(table);
    if (typeof depiction?.polygons !== 'function')
      refuse("representation's polygons", 'a function', depiction?.polygons);
    depiction.axes?.forEach(checkAxis);
    return depiction;
  }
  oneOf('representation', representation, Object.keys(REPRESENTATIONS));
  const words = { ...REPRESENTATION_STRINGS, ...strings };
  return { name: words[representation], ...REPRESENTATIONS[representation](table, words, options) };
}

/** Asks a representation for the polygons of each row of `table`, which was read from `data`. */
export function depict<Row>(data: readonly Row[], table: MorphTable, options: Depicting<Row>): MorphState {
  const { polygons, ...backdrop } = depictionOf(table, options);
  const list = new PolygonList(table.keys.length);
  const looks: MorphState['looks'][number][] = [];
  const known = new Map<string, number>();
  const dirty = new Set<number>();
  const square = backdrop.square ? 1 : 0;
  /** The look that each class last had, which nearly every polygon shares. */
  const latest: number[] = [];
  let count = 0;
  const { fields, columns, indices } = table;
  const flat = [0.5];
  for (let position = 0; position < indices.length; position++) {
    const index = indices[position];
    const places = fields.map((field, f) => placeOn(field, columns[f][position]));
    const group = table.groups[position];
    const drawn = polygons(places, data[index], position);
    if (!Array.isArray(drawn)) refuse(`The polygons of row ${index}`, 'a list', drawn);
    for (const polygon of drawn) {
      const { points, size = DEFAULT_SIZES[points.length - 1] ?? 0, opacity = 0.8, slope = 0 } = polygon;
      const color = table.colors?.[position] ?? polygon.color;
      if ((count += points.length) > MOST_POINTS) {
        refuse('The number of points in all rows', 'at most 4,000,000: give fewer fields, or a sample', count);
      }
      let length = 0;
      let angle = NaN;
      let isSound = size >= 0 && size < Infinity && opacity >= 0;
      // An index is several times quicker than the iterator that a list pattern would use.
      for (const { 0: x, 1: y, 2: dx = 0, 3: dy = 0 } of points) {
        isSound &&= Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(dx) && Number.isFinite(dy);
        if (!isSound) break;
        flat[length++] = x;
        flat[length++] = y;
        flat[length++] = dx;
        flat[length++] = dy;
        if (dx || dy) angle = Math.atan(slope) || 0;
      }
      // A representation may read columns of its own, and so meet dirty values.
      if (!isSound) {
        dirty.add(index);
        continue;
      }
      if (length === 0) continue;
      const paint = color ?? group;
      const last = looks[latest[group] ?? looks.length];
      if (!(last?.paint === paint && last.size === size && last.opacity === opacity && Object.is(last.angle, angle))) {
        const key = `${group} ${size} ${opacity} ${angle} ${color}`;
        if (!known.has(key)) {
          known.set(key, looks.length);
          const turn = group / Math.max(table.classes.length - 1, 1);
          looks.push({ paint, size, opacity, square, angle, turn, travelled: 0 });
        }
        latest[group] = known.get(key)!;
      }
      list.add(flat, length, latest[group]);
    }
    list.endRow();
  }
  return { table, backdrop, looks, polygons: list.pack(), skipped: table.skipped + dirty.size };
}

/** Rows in one representation: an end of `morphTransition`. */
export function morphState<Row>(
  data: readonly Row[],
  options: MorphTableOptions<Row> & DepictOptions<Row>,
): MorphState {
  return depict(data, morphTable(data, options), options);
}

export function stillFrame({ table, backdrop, polygons, looks }: MorphState): MorphFrame {
  return {
    ...polygons,
    targets: polygons.points,
    view: VIEW,
    keys: table.keys,
    looks: looks.map((look) =>
      typeof look.paint === 'number' ? { ...look, paint: { table, group: look.paint } } : (look as MorphLook),
    ),
    rails: backdrop.axes?.map(railOf) ?? [],
    square: backdrop.square ? 1 : 0,
    backdrop,
    backdropOpacity: 1,
    table,
  };
}
