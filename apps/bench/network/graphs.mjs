import { readFileSync } from 'node:fs';
import { here } from '../stage.mjs';

export function edgesOf(graph) {
  const lines = readFileSync(`${here}../../datasets/${graph}.csv`, 'utf8').trim().split(/\r?\n/).slice(1);
  return lines.map((line) => line.split(',')).map(([source, target]) => ({ source, target }));
}

export function gridOf(width, height) {
  const edges = [];
  for (let i = 0; i < width * height; i++) {
    if (i % width) edges.push({ source: `${i - 1}`, target: `${i}` });
    if (i >= width) edges.push({ source: `${i - width}`, target: `${i}` });
  }
  return edges;
}

/** The tree of a breadth-first walk from the first edge's source, with its edges pointing outwards. */
export function treeOf(edges) {
  const linked = new Map();
  for (const { source, target } of edges) {
    linked.set(source, [...(linked.get(source) ?? []), target]);
    linked.set(target, [...(linked.get(target) ?? []), source]);
  }
  const [reached, tree] = [new Set([edges[0].source]), []];
  for (const source of reached) {
    for (const target of linked.get(source)) if (reached.size < reached.add(target).size) tree.push({ source, target });
  }
  return tree;
}
