/** The graphical fisheye of Sarkar and Brown, within the box round the nodes. */
export function graphicalFisheye({ keys, xs, ys }, [x, y], magnification) {
  const [left, right, low, high] = [xs, ys].flatMap((values) => [Math.min(...values), Math.max(...values)]);
  const growths = xs.map((_, i) => {
    const [u, v] = [xs[i] - x, ys[i] - y];
    const share = Math.max(u && u / ((u < 0 ? left : right) - x), v && v / ((v < 0 ? low : high) - y));
    return magnification / ((magnification - 1) * share + 1);
  });
  return { keys, xs: xs.map((u, i) => x + (u - x) * growths[i]), ys: ys.map((v, i) => y + (v - y) * growths[i]) };
}

/**
 * A fisheye's view beside the graphical fisheye's. `growth` is how many times longer the 20 edges nearest the focus are,
 * and `turn` the mean angle by which edges turn, in degrees. `plainTurn` is that of the graphical fisheye with the same
 * magnification, and `matchedTurn` that of the one with the same growth.
 */
export function fisheyeQuality(edges, layout, seen, focus, magnification) {
  const index = new Map(layout.keys.map((key, i) => [key, i]));
  const ends = edges.map(({ source, target }) => [index.get(`${source}`), index.get(`${target}`)]);
  const vector = ({ xs, ys }, [i, j]) => [xs[j] - xs[i], ys[j] - ys[i]];
  const mean = (items, value) => items.reduce((sum, item) => sum + value(item), 0) / items.length;
  const away = ([i, j]) =>
    Math.hypot(layout.xs[i] + layout.xs[j] - 2 * focus[0], layout.ys[i] + layout.ys[j] - 2 * focus[1]);
  const near = ends.toSorted((a, b) => away(a) - away(b)).slice(0, 20);
  const growthOf = (view) =>
    mean(near, (edge) => Math.hypot(...vector(view, edge)) / Math.hypot(...vector(layout, edge)));
  const turnOf = (view) =>
    mean(ends, (edge) => {
      const [[a, b], [c, d]] = [vector(layout, edge), vector(view, edge)];
      return (Math.abs(Math.atan2(a * d - b * c, a * c + b * d)) * 180) / Math.PI;
    });
  const growth = growthOf(seen);
  let matched = 9;
  for (let step = 4; step > 0.01; step /= 2)
    matched += growthOf(graphicalFisheye(layout, focus, matched)) < growth ? step : -step;
  const [plainTurn, matchedTurn] = [magnification, matched].map((m) => turnOf(graphicalFisheye(layout, focus, m)));
  return {
    growth,
    plainGrowth: growthOf(graphicalFisheye(layout, focus, magnification)),
    turn: turnOf(seen),
    plainTurn,
    matchedTurn,
  };
}
