import type { Positions } from './align';
import { each, type Work } from './work';

/**
 * Shifts each part, in place, so that their boxes lie at least `gap` apart in a whole of about `aspect`
 * (width / height). Tall boxes come first, and shorter ones fill rows beside them.
 */
export function* pack({ xs, ys }: Positions, parts: readonly Int32Array[], gap: number, aspect: number): Work {
  type Box = { nodes: Int32Array; x: number; y: number; width: number; height: number };
  // Heights are whole steps, so that parts which are nearly alike keep their order from one layout to the next.
  const step = gap / 2;
  const byHeight = new Map<number, Box[]>();
  let [area, widest] = [0, 0];
  yield* each(parts.length, 50, (p) => {
    let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const i of parts[p]) {
      left = Math.min(left, xs[i]);
      right = Math.max(right, xs[i]);
      low = Math.min(low, ys[i]);
      high = Math.max(high, ys[i]);
    }
    const width = right - left + gap;
    const height = Math.ceil((high - low) / step - 1e-9) + 2;
    if (!byHeight.has(height)) byHeight.set(height, []);
    byHeight.get(height)!.push({ nodes: parts[p], x: left, y: (low + high - height * step) / 2, width, height });
    area += width * height * step;
    widest = Math.max(widest, width);
  });

  const free = [{ x: 0, y: 0, width: Math.max(widest, Math.sqrt(aspect * area)), height: Infinity }];
  for (const [height, boxes] of [...byHeight].sort((a, b) => b[0] - a[0])) {
    const passed: typeof free = [];
    yield* each(boxes.length, 50, (b) => {
      const { nodes, x, y, width } = boxes[b];
      let room = free.pop()!;
      for (; room.width < width || room.height < height; room = free.pop()!)
        if (room.width >= gap && room.height > 1) passed.push(room);
      free.push(
        { ...room, y: room.y + height, height: room.height - height },
        { x: room.x + width, y: room.y, width: room.width - width, height },
      );
      for (const i of nodes) {
        xs[i] += room.x - x;
        ys[i] += room.y * step - y;
      }
    });
    // What was too small for these may hold the next.
    while (passed.length) free.push(passed.pop()!);
  }
}
