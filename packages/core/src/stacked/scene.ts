import { align, type Place } from '../blocks/align';
import { totalOf } from './order';
import { massOf, type FullState } from './state';

/** Something at the start of a transition and at its end. */
export type Ends<T> = readonly [from: T, to: T];

/** A place for a bar or a series. One that moves has two: a place that it leaves and a place that it enters. */
export interface Slot extends Place {
  /** The same for both places of a name. */
  id: number;
  /** Its turn among those that move, or -1 if it keeps its place, or only comes or goes. */
  turn: number;
}

/** A place for a bar. */
export interface Bay extends Slot {
  /** Keys the name that stands at it. */
  key: string;
}

export interface Cell {
  key: string;
  values: Ends<number | null>;
  shares: Ends<number>;
}

/** Two states, merged so that any picture between them is a matter of a few numbers. */
export interface Scene {
  /** The places along the category axis. */
  bays: Bay[];
  /** The places in a stack from the axis outwards, which are also the columns of a group. */
  layers: Slot[];
  /** How many bars move. */
  moves: number;
  /** By a bay's id; the cells are by a layer's id. */
  bars: { totals: Ends<number>; cells: Cell[] }[];
  /** By a layer's id, which is the legend's order. */
  series: { name: string; colors: Ends<string>; isBaseline: Ends<boolean> }[];
  /** When colours change: before newcomers fill, or after leavers have drained, so that no two series look alike. */
  recolours: 'open' | 'fill' | 'close';
}

const indexed = (names: readonly string[]): Map<string, number> => new Map(names.map((name, i) => [name, i]));
const union = (from: readonly string[], to: readonly string[]): string[] => [
  ...new Set(align(from, to).map((place) => place.name)),
];
const escaped = (name: string): string => name.replace(/[/\\]/g, '\\$&');

function stackOrder({ series, baseline }: FullState): readonly string[] {
  return baseline === null ? series : [baseline, ...series.filter((name) => name !== baseline)];
}

function slotsOf(from: readonly string[], to: readonly string[], names: readonly string[]): Slot[] {
  const [ids, had] = [indexed(names), new Set(from)];
  const places = align(from, to);
  const turns = indexed(places.filter((place) => place.from < 0 && had.has(place.name)).map((place) => place.name));
  return places.map((place) => ({ ...place, id: ids.get(place.name)!, turn: turns.get(place.name) ?? -1 }));
}

/** Of a bar's two places, the one at `end` has the key that a still picture has. */
export function keyed(slots: readonly Slot[], end: 'from' | 'to'): Bay[] {
  return slots.map((slot) => ({ ...slot, key: escaped(slot.name) + (slot.turn >= 0 && slot[end] < 0 ? '/' : '') }));
}

/** Looks up the values of `series` in a state, by a bar's name. */
export function rowsOf(state: FullState, series: readonly string[]): (category: string) => (number | null)[] {
  const [rows, columns] = [indexed(state.categories), indexed(state.series)];
  return (category) => series.map((each) => state.values[rows.get(category)!]?.[columns.get(each)!] ?? null);
}

/** Merges two states so that as few bars and series move as their orders need. */
export function sceneOf(from: FullState, to: FullState): Scene {
  const [categories, series] = [union(from.categories, to.categories), union(from.series, to.series)];
  const [before, after] = [rowsOf(from, series), rowsOf(to, series)];
  const bays = keyed(slotsOf(from.categories, to.categories, categories), 'from');
  const colors = [from, to].map((state) => new Map(state.series.map((name, i) => [name, state.colors[i]])));
  const suffixes = series.map((name) => `/${escaped(name)}`);
  const [someCome, someGo] = [from, to].map((state) => series.length > state.series.length);
  return {
    recolours: someCome === someGo ? 'fill' : someCome ? 'open' : 'close',
    bays,
    layers: slotsOf(stackOrder(from), stackOrder(to), series),
    moves: bays.filter((bay) => bay.turn >= 0).length / 2,
    bars: categories.map((name) => {
      const [was, is, prefix] = [before(name), after(name), escaped(name)];
      const [oldMass, newMass] = [massOf(was) || 1, massOf(is) || 1];
      return {
        totals: [totalOf(was), totalOf(is)],
        cells: suffixes.map((suffix, i) => ({
          key: prefix + suffix,
          values: [was[i], is[i]],
          shares: [(was[i] ?? 0) / oldMass, (is[i] ?? 0) / newMass],
        })),
      };
    }),
    series: series.map((name) => {
      const [was, is] = colors.map((each) => each.get(name));
      return { name, colors: [was ?? is!, is ?? was!], isBaseline: [from.baseline === name, to.baseline === name] };
    }),
  };
}
