import fc from 'fast-check';
import { reshape } from './reshape';

const size = fc.integer({ min: 1, max: 60 }).map((n) => n / 7);
const offset = fc.integer({ min: -40, max: 40 }).map((n) => n / 3);
/** Keeps the low edge, keeps the high edge, or moves both: every case of the paper comes up. */
const placement = fc.oneof(fc.constantFrom<'low' | 'high'>('low', 'high'), offset);
const place = (how: 'low' | 'high' | number, at: number, was: number, is: number): number =>
  how === 'low' ? at : how === 'high' ? at + was - is : at + how;

export const cases = {
  reshape: fc
    .record({
      from: fc.record({ x: offset, y: offset, width: size, height: size }),
      stretch: fc.oneof(fc.constant(1), size, size),
      across: placement,
      up: placement,
      piston: fc.constantFrom(undefined, 'x' as const, 'y' as const),
      translate: fc.boolean(),
    })
    .map(({ from, stretch, across, up, ...options }) => {
      const [width, height] = [from.width * stretch, from.height / stretch];
      const to = {
        x: place(across, from.x, from.width, width),
        y: place(up, from.y, from.height, height),
        width,
        height,
      };
      const transition = reshape(from, to, options);
      const { view } = transition.at(0);
      return {
        transition,
        from: { view, liquids: [{ key: 'liquid', rects: [from] }] },
        to: { view, liquids: [{ key: 'liquid', rects: [to] }] },
      };
    }),
};
