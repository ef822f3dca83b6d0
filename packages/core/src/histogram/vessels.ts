/**
 * Lets each cell level out with its two neighbours, over a distance of about `reach`: one implicit step of diffusion.
 * What leaves a cell enters the next, so the area is exact, and no level passes the highest or the lowest there was.
 */
export function levelOut(cuts: readonly number[], depths: readonly number[], reach: number): number[] {
  const pipes = depths.map((_, i) => (i + 2 < cuts.length ? ((2 * reach) / (cuts[i + 2] - cuts[i])) * reach : 0));
  // Thomas's algorithm, arranged with no subtraction so that a sliver of a cell costs no precision.
  const widths: number[] = [];
  const areas: number[] = [];
  depths.forEach((depth, i) => {
    const width = cuts[i + 1] - cuts[i];
    const passed = i ? pipes[i - 1] / (widths[i - 1] + pipes[i - 1]) : 0;
    widths.push(width + (i ? passed * widths[i - 1] : 0));
    areas.push(width * depth + (i ? passed * areas[i - 1] : 0));
  });
  const levels = [...depths];
  for (let i = depths.length - 1, next = 0; i >= 0; i--) {
    next = levels[i] = (areas[i] + pipes[i] * next) / (widths[i] + pipes[i]);
  }
  return levels;
}
