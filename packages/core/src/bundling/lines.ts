import type { Graph, Positions } from '../graph';

/** How many points an edge has, with its ends. */
export const POINTS = 25;

/** The points of every edge: those of edge e begin at e × `POINTS`. */
export type Lines = Positions;

/** A network that is laid out. */
export type Drawing = Graph & Positions;

export function straightLines({ sources, targets, xs, ys }: Drawing): Lines {
  const along = (values: Float64Array): Float64Array => {
    const points = new Float64Array(sources.length * POINTS);
    for (let e = 0; e < sources.length; e++) {
      const [from, to] = [values[sources[e]], values[targets[e]]];
      for (let k = 0; k < POINTS; k++)
        points[e * POINTS + k] = k < POINTS - 1 ? from + ((to - from) * k) / (POINTS - 1) : to;
    }
    return points;
  };
  return { xs: along(xs), ys: along(ys) };
}

export const distance = ({ xs, ys }: Positions, i: number, j: number): number =>
  Math.sqrt((xs[i] - xs[j]) ** 2 + (ys[i] - ys[j]) ** 2);
