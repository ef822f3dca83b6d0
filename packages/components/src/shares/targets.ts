import type { SharesDatum, SharesFrame } from '@aquanim/core/shares';
import { listed, type Target, type Targets } from '@aquanim/engine/drawing';
import type { SharesChartLayout } from './layout';
import { tilesOf, type PlacedShares, type Tile } from './tiles';

function holds(points: number[], x: number, y: number): boolean {
  let isInside = false;
  for (let i = 0; i < points.length; i += 2) {
    const [ax, ay, bx, by] = [i, i + 1, i + 2, i + 3].map((j) => points[j % points.length]);
    if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) isInside = !isInside;
  }
  return isInside;
}

function targetOf({ cell: { key, datum }, box, x, y }: Tile, { frame }: PlacedShares): Target<SharesDatum> {
  // The box round a slice is mostly other slices, so its outline shows the focus, and the tooltip goes by its middle.
  return {
    key,
    datum: datum!,
    link: datum!.name,
    ringless: true,
    box: frame.bend ? { x, y, width: 0, height: 0 } : box,
  };
}

/** The arrow keys walk the items in their order, which is the same in every layout. */
export const shareTargets = (): Targets<SharesFrame, SharesChartLayout, SharesDatum> => ({
  ...listed((placed: PlacedShares) => tilesOf(placed).map((tile) => targetOf(tile, placed))),
  pick(placed, { x, y }) {
    // A short bar is found anywhere along its lane.
    const tile = tilesOf(placed).find(({ paths, box }) =>
      placed.frame.spread === 1
        ? Math.abs(y - box.y - box.height / 2) < 0.63 * box.height
        : (paths[1] || (y >= box.y && y <= box.y + box.height)) && paths.some((points) => holds(points, x, y)),
    );
    return tile && targetOf(tile, placed);
  },
});
