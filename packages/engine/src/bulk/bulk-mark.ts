import type { GroupMark, Mark } from '@aquanim/core/marks';
import { plainMarks, type Batch } from './batch';
import type { ScenePainter } from './bulk';

let Painter: (new () => ScenePainter) | undefined;
let isAsked = false;
const waiting = /* @__PURE__ */ new Set<() => void>();

/** A painter, or else nothing until its code has come. A chart that will soon need one may ask early. */
export function bulkPainter(onLoad: () => void): ScenePainter | undefined {
  if (Painter) return new Painter();
  if (!isAsked && typeof OffscreenCanvas === 'function') {
    isAsked = true;
    waiting.add(onLoad);
    // If the code never comes, the canvas painter goes on drawing the ordinary marks.
    import('./bulk-painter')
      .then(
        ({ BulkPainter }) => {
          Painter = BulkPainter;
          waiting.forEach((listener) => listener());
        },
        () => {},
      )
      .finally(() => waiting.clear());
  } else if (waiting.size > 0) waiting.add(onLoad);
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
