import { seededRandom } from '../random/seeded';

const edge = (source, target) => ({ source: String(source), target: String(target) });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const path = (size) => times(size - 1, (i) => edge(i, i + 1));
export const ring = (size) => times(size, (i) => edge(i, (i + 1) % size));
export const star = (leaves) => times(leaves, (i) => edge(0, i + 1));
export const tree = (size, children) => times(size - 1, (i) => edge(Math.floor(i / children), i + 1));
export const grid = (width, height) =>
  times(width * height, (i) => [
    ...(i % width ? [edge(i - 1, i)] : []),
    ...(i >= width ? [edge(i - width, i)] : []),
  ]).flat();

/** Node i is in cluster floor(i / size). One edge in twenty leads anywhere. */
export function clusters(count, size, random = seededRandom(3)) {
  const pick = (n) => Math.floor(random() * n);
  return times(4 * count * size, (e) => {
    const i = e >> 2;
    return edge(i, random() < 0.05 ? pick(count * size) : i - (i % size) + pick(size));
  });
}

/** Preferential attachment: a few hubs and many leaves. */
export function hubs(size, links, random = seededRandom(4)) {
  const edges = [edge(0, 1)];
  for (let i = 2; i < size; i++)
    for (let k = 0; k < links; k++)
      edges.push(edge(i, edges[Math.floor(random() * edges.length)][k || random() < 0.5 ? 'target' : 'source']));
  return edges;
}

/** The graphs side by side, unconnected. A key is "graph:node". */
export const apart = (...graphs) =>
  graphs.flatMap((edges, g) => edges.map((e) => ({ ...e, source: `${g}:${e.source}`, target: `${g}:${e.target}` })));
