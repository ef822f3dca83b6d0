import type { Adjacency } from './graph';
import { SLICE, type Work } from './work';

/**
 * The length of the shortest path from `source` to every node, or Infinity, written into `distances`.
 * With `inHops` every edge counts as 1.
 */
export function* shortestPaths(
  { size, offsets, neighbors, lengths, isUniform }: Adjacency,
  source: number,
  inHops = false,
  distances: Float64Array = new Float64Array(size),
  queue: Int32Array = new Int32Array(2 * size),
): Work<Float64Array> {
  // With equal lengths the queue is first in, first out. Otherwise it is a binary heap,
  // and its second half holds each node's place in it.
  const isHeap = !isUniform && !inHops;
  let head = 0;
  let tail = 1;
  const rise = (node: number, at: number) => {
    for (; at && distances[queue[(at - 1) >> 1]] > distances[node]; at = (at - 1) >> 1)
      queue[size + (queue[at] = queue[(at - 1) >> 1])] = at;
    queue[size + (queue[at] = node)] = at;
  };
  const pop = () => {
    const top = queue[0];
    let at = 0;
    tail--;
    for (let child = 1; child < tail; at = child, child = 2 * at + 1) {
      if (child + 1 < tail && distances[queue[child + 1]] < distances[queue[child]]) child++;
      queue[size + (queue[at] = queue[child])] = at;
    }
    rise(queue[tail], at);
    return top;
  };
  const advance = () => {
    for (let spent = 0; head < tail && spent < SLICE; spent += isHeap ? 20 : 1) {
      const node = isHeap ? pop() : queue[head++];
      for (let e = offsets[node], end = offsets[node + 1]; e < end; e++, spent++) {
        const other = neighbors[e];
        const distance = distances[node] + (inHops ? 1 : lengths[e]);
        const old = distances[other];
        if (distance >= old) continue;
        distances[other] = distance;
        if (isHeap) rise(other, old < Infinity ? queue[size + other] : tail++);
        else queue[tail++] = other;
      }
    }
  };
  distances.fill(Infinity)[source] = 0;
  queue[0] = source;
  while (head < tail) yield advance();
  return distances;
}
