import type { GroupMark, Mark } from '@aquanim/core/marks';
import { later } from '../page/later';
import { plainMarks, type Batch } from './batch';
import type { ScenePainter } from './bulk';

const fetchCode = /* @__PURE__ */ later(() => import('./bulk-painter'));

/** Fetches the painter's code, where it can run. A chart that will soon need it may ask early. */
export const fetchBulkPainter: typeof fetchCode = (onLoad) =>
  typeof OffscreenCanvas === 'function' ? fetchCode(onLoad) : undefined;

/** A painter, once its code has come. Until then the canvas painter draws the ordinary marks. */
function bulkPainter(onLoad: () => void): ScenePainter | undefined {
  const code = fetchBulkPainter(onLoad);
  return code && new code.BulkPainter();
}

/**
 * A batch as one mark. A mounted chart rasterises it off the main thread; to all else it is a group of ordinary marks.
 * `make` is called once at most, perhaps a few frames later, and its arrays must not change afterwards.
 */
export function bulkMark(key: string, make: () => Batch): GroupMark {
  let made: Batch | undefined;
  let marks: Mark[] | undefined;
  const batch = (): Batch => (made ??= make());
  const moved = (dx: number, dy: number, scale: number): Mark =>
    bulkMark(key, () => ({ ...batch(), points: batch().points.map((value, i) => value * scale + (i % 2 ? dy : dx)) }));
  const group: GroupMark = {
    type: 'group',
    key,
    get marks() {
      return (marks ??= plainMarks(batch()));
    },
  };
  return Object.defineProperties(group, {
    batch: { value: batch },
    painter: { value: bulkPainter },
    moved: { value: moved },
  });
}
