import type { Rect } from '@aquanim/core/liquid';
import type { GroupMark, Mark, RectMark, TextMark } from '@aquanim/core/marks';
import { MUTED } from '@aquanim/core/paint';
import { SMALL_SIZE } from './layout';

/** Small, muted, centred text, unless `more` says otherwise. */
export function textMark(key: string, text: string, x: number, y: number, more?: Partial<TextMark>): TextMark {
  return { type: 'text', role: 'label', key, text, x, y, size: SMALL_SIZE, fill: MUTED, anchor: 'middle', ...more };
}

export function rectMark(key: string, box: Rect, more: Partial<RectMark>): RectMark {
  return { type: 'rect', role: 'guide', key, ...box, ...more };
}

/** An edge that lies wholly inside its box, so that it adds no area. */
export function innerEdge(key: string, box: Rect, stroke: string, widest: number, opacity?: number): RectMark {
  const strokeWidth = Math.min(widest, box.width / 5, box.height / 5);
  const [x, y] = [box.x + strokeWidth / 2, box.y + strokeWidth / 2];
  const inset = { x, y, width: box.width - strokeWidth, height: box.height - strokeWidth };
  return rectMark(key, inset, { role: 'edge', stroke, strokeWidth, opacity });
}

export function groupMark(key: string, marks: Mark[], opacity?: number): GroupMark {
  return { type: 'group', key, marks, opacity };
}

export function middleOf({ x, y, width, height }: Rect): [number, number] {
  return [x + width / 2, y + height / 2];
}
