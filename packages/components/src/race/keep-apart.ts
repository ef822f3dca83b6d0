import type { Rect } from '@aquanim/core/liquid';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { clamp01 } from '@aquanim/core/transition';
import type { Room } from '@aquanim/engine/drawing';

function textBox({ text, x, y, size, weight, tabular, anchor, angle }: TextMark, { measure }: Room): Rect {
  const length = measure(text, size, weight, tabular);
  const before = anchor === 'end' ? length : anchor === 'middle' ? length / 2 : 0;
  return angle
    ? { x: x - size / 2, y: y + before - length, width: size, height: length }
    : { x: x - before, y: y - size / 2, width: length, height: size };
}

/** How many pixels of a text stick out at the sides of the picture. */
export function overhang(mark: TextMark, room: Room): number {
  const [{ x, width }, { bounds }] = [textBox(mark, room), room];
  return Math.max(bounds.x - x, x + width - bounds.x - bounds.width, 0);
}

export const isBarText = ({ role }: Partial<Mark>): boolean => role === 'label' || role === 'value';

/** Fades texts as they come to lie on another or to leave the picture. Those of the bars have the right of way. */
export function keepApart(marks: Mark[], room: Room): Mark[] {
  const texts = marks.filter((mark) => mark.type === 'text').sort((a, b) => +isBarText(b) - +isBarText(a));
  const taken: (Rect & { opacity: number })[] = [];
  const opacities = new Map<Mark, number>();
  for (const mark of texts) {
    const box = textBox(mark, room);
    const { x, y, width, height } = box;
    let opacity = (mark.opacity ?? 1) * clamp01(2 - 2 * overhang(mark, room));
    for (const other of taken) {
      const gap = Math.max(
        other.x - x - width,
        x - other.x - other.width,
        other.y - y - height,
        y - other.y - other.height,
      );
      if (gap < 2) opacity *= 1 - clamp01(1 - gap / 2) * clamp01(20 * other.opacity);
    }
    taken.push({ ...box, opacity });
    opacities.set(mark, opacity);
  }
  return marks.map((mark) => (opacities.has(mark) ? { ...mark, opacity: opacities.get(mark) } : mark));
}
