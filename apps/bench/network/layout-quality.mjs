/**
 * How good a layout of a connected graph is, by the measures of the t-FDP paper.
 * Stress is the mean of (r / d - 1)² over pairs, at the best scale: 0 is perfect. Neighbourhood is the mean Jaccard
 * overlap of the k nodes within two edges of a node and the k drawn nearest to it: 1 is perfect.
 * With a `stride`, only every so many nodes are measured from.
 */
export function layoutQuality(edges, { keys, xs, ys }, stride = 1) {
  const size = keys.length;
  const index = new Map(keys.map((key, i) => [String(key), i]));
  const linked = keys.map(() => []);
  for (const { source, target } of edges) {
    const [i, j] = [index.get(String(source)), index.get(String(target))];
    linked[i].push(j);
    linked[j].push(i);
  }
  const [hops, queue, drawn] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)];
  let [sum, squares, pairs, overlap, sources] = [0, 0, 0, 0, 0];
  for (let i = 0; i < size; i += stride) {
    hops.fill(-1)[i] = 0;
    queue[0] = i;
    let [near, reach] = [0, 0];
    for (let head = 0, tail = 1; head < tail; head++) {
      for (const j of linked[queue[head]]) {
        if (hops[j] >= 0) continue;
        hops[j] = hops[queue[head]] + 1;
        queue[tail++] = j;
        drawn[j] = Math.sqrt((xs[i] - xs[j]) ** 2 + (ys[i] - ys[j]) ** 2);
        sum += drawn[j] / hops[j];
        squares += (drawn[j] / hops[j]) ** 2;
        pairs++;
        if (hops[j] > 2) continue;
        near++;
        reach = Math.max(reach, drawn[j]);
      }
    }
    const within = [];
    for (let j = 0; j < size; j++) if (hops[j] > 0 && drawn[j] <= reach) within.push(j);
    const nearest = within.sort((a, b) => drawn[a] - drawn[b]).slice(0, near);
    const shared = nearest.filter((j) => hops[j] <= 2).length;
    overlap += shared / (2 * near - shared || 1);
    sources++;
  }
  return { stress: 1 - (sum * sum) / (squares * pairs), neighborhood: overlap / sources };
}
