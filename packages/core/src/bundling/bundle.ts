import { buildGraph, each, finish, placesIn, type GraphInput, type GraphLayout, type Work } from '../graph';
import { oneOf, refuse } from '../input';
import type { Rect } from '../liquid';
import { alongPaths } from './along-paths';
import { blend } from './blend';
import { byDensity } from './by-density';
import { costsOf, type BundlingCosts } from './costs';
import { POINTS, straightLines, type Drawing, type Lines } from './lines';

/** A way to gather edges into bundles. */
export interface Bundling {
  /** From 0, straight, to 1, the default. */
  strength?: number;
  /**
   * `'path'`, the default, bends an edge only along a path between its own ends, so a bundle suggests no link that is
   * not there. `'density'` gathers any edges that run close together, and saves more ink.
   */
  method?: 'path' | 'density';
  /** Up to 100 parts of the picture with a bundling of their own. Where they overlap, the last counts. */
  regions?: readonly BundlingRegion[];
}

/** A box in the layout's units, and its bundling. What it leaves out is as in the rest of the picture. */
export interface BundlingRegion extends Rect, Omit<Bundling, 'regions'> {}

/** The result of `bundleEdges`. */
export interface BundledEdges extends BundlingCosts {
  /** Each edge as a line through 25 points, from its source to its target. */
  lines: { xs: Float64Array; ys: Float64Array }[];
}

/** Bundles the edges of a network that is laid out. */
export function bundleEdges(input: GraphInput, layout: GraphLayout, bundling: Bundling = {}): BundledEdges {
  const graph = finish(buildGraph(input));
  const drawing = { ...graph, ...placesIn(graph, layout) };
  const lines = finish(bundle(drawing, bundling));
  return { lines: Array.from(graph.sources, (_, e) => lineOf(lines, e)), ...finish(costsOf(drawing, lines)) };
}

const METHODS = { path: alongPaths, density: byDensity };
/** So many points on each side of a seam give way. */
const SEAM = 6;

const lineOf = ({ xs, ys }: Lines, e: number): Lines => ({
  xs: xs.subarray(e * POINTS, (e + 1) * POINTS),
  ys: ys.subarray(e * POINTS, (e + 1) * POINTS),
});

/** Each edge's points. `known` keeps what each method found in this drawing, for the next call. */
export function* bundle(drawing: Drawing, bundling: Bundling, known: Record<string, Lines> = {}): Work<Lines> {
  const count = drawing.sources.length;
  const regions = bundling.regions ?? [];
  if (count > 1e5) refuse('The number of edges to bundle', 'at most 100,000', count);
  if (!Array.isArray(regions) || regions.length > 100) refuse('regions', 'a list of at most 100 boxes', regions);
  const straight = straightLines(drawing);
  const styles: { strength: number; full: Lines }[] = [];
  for (const [r, own] of [bundling, ...regions].entries()) {
    const name = r ? `regions[${r - 1}]` : 'bundling';
    if (r && !([own?.x, own?.y, own?.width, own?.height].every(Number.isFinite) && own.width >= 0 && own.height >= 0))
      refuse(name, '{ x, y, width, height }', own);
    const strength = own.strength ?? bundling.strength ?? 1;
    const method: keyof typeof METHODS = oneOf(
      `${name}.method`,
      own.method ?? bundling.method ?? 'path',
      Object.keys(METHODS),
    );
    if (!(typeof strength === 'number' && strength >= 0 && strength <= 1))
      refuse(`${name}.strength`, 'from 0 to 1', strength);
    const full = strength ? (known[method] ??= yield* METHODS[method](drawing)) : straight;
    styles.push(styles.find((style) => style.full === full && style.strength === strength) ?? { strength, full });
  }

  const lines = straightLines(drawing);
  const valueOf = ({ strength, full }: (typeof styles)[0], axis: keyof Lines, p: number): number =>
    straight[axis][p] + strength * (full[axis][p] - straight[axis][p]);
  /** A point belongs to a region that holds it, as it is in the rest of the picture or as the region would have it. */
  const styleAt = (p: number) =>
    styles.findLast(
      (style, r) =>
        !r || [styles[0], style].some((each) => holds(regions[r - 1], valueOf(each, 'xs', p), valueOf(each, 'ys', p))),
    )!;
  yield* each(count, 300 + 1000 * regions.length, (e) => {
    const first = e * POINTS;
    const owners = regions.length > 0 ? Array.from({ length: POINTS }, (_, k) => styleAt(first + k)) : styles;
    const isWhole = (some: typeof styles): boolean => some.every((style) => style === some[0]);
    const isFree =
      !isWhole(owners) &&
      owners.map((_, k) => k > 0 && k < POINTS - 1 && !isWhole(owners.slice(Math.max(0, k - SEAM), k + SEAM + 1)));
    for (const axis of ['xs', 'ys'] as const) {
      const line = lines[axis].subarray(first, first + POINTS);
      const pieces = new Map(
        [...new Set(owners)].map((style) => [style, line.map((_, k) => valueOf(style, axis, first + k))]),
      );
      if (isFree)
        blend(
          owners.map((style) => pieces.get(style)!),
          isFree,
          8,
          line,
        );
      else line.set(pieces.get(owners[0])!);
    }
  });
  return lines;
}

const holds = (box: Rect, x: number, y: number): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
