import type { Liquid, Rect } from '@aquanim/core/liquid';
import type { ShapeMark } from '@aquanim/core/marks';

/** Shapes that stand for cells. */
export interface Layer {
  marks: ShapeMark[];
  add(cell: Liquid, boxes: readonly Rect[], fill: string, opacity: number): void;
}

/** One shape for each cell, or if `isMerged` one for each paint, since a canvas pays by the shape. */
export function layer(role: string, isMerged: boolean): Layer {
  const marks: ShapeMark[] = [];
  const merged = new Map<string, Map<number, number[][]>>();
  return {
    marks,
    add({ key, datum }, boxes, fill, opacity) {
      let paths = merged.get(fill)?.get(opacity);
      if (!paths) {
        const cell = isMerged ? {} : { role, datum: role === 'liquid' ? datum : undefined };
        marks.push({ type: 'shape', key, paths: (paths = []), fill, opacity, ...cell });
        if (isMerged) merged.set(fill, (merged.get(fill) ?? new Map<number, number[][]>()).set(opacity, paths));
      }
      for (const { x, y, width, height } of boxes) {
        if (width * height > 0) paths.push([x, y, x + width, y, x + width, y + height, x, y + height]);
      }
    },
  };
}
