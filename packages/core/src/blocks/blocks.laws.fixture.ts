import fc from 'fast-check';
import type { Frame } from '../liquid/frame';
import type { Rect } from '../liquid/rect';
import { zoom } from '../liquid/zoom';
import type { Transition } from '../transition/transition';
import { empty, fill } from './fill';
import { reshape } from './reshape';
import { sequence } from './sequence';
import { shift } from './shift';
import { shiftSegments, type Segment } from './shift-segments';
import { transfer } from './transfer';

const size = fc.integer({ min: 1, max: 30 }).map((n) => n / 7);
const level = fc.oneof(fc.constant(0), size, size);
const offset = fc.integer({ min: -20, max: 20 }).map((n) => n / 3);
const rect = fc.record({ x: offset, y: offset, width: size, height: size });
const turn = ({ x, y, width, height }: Rect): Rect => ({ x: y, y: x, width: height, height: width });

function between(transition: Transition<Frame>, from: Rect[], to: Rect[]) {
  const picture = (rects: Rect[], end: number): Frame => ({
    ...transition.at(end),
    liquids: [{ key: 'liquid', rects }],
  });
  return { transition, from: picture(from, 0), to: picture(to, 1) };
}

const segments = fc.array(fc.record({ key: fc.constantFrom('a', 'b', 'c', 'd'), size: level }), { maxLength: 7 });
const shuffled = (list: Segment[]) => fc.shuffledSubarray(list, { minLength: list.length });
const move = fc.record({
  lane: fc.nat(2),
  kind: fc.constantFrom('level', 'shift', 'reshape', 'zoom'),
  amount: size,
});

export const cases = {
  'fill and empty': fc.tuple(rect, level, level, fc.boolean(), fc.boolean()).map(([box, a, b, hangs, isTurned]) => {
    const [from, to] = [a, b]
      .map((height) => ({ ...box, y: hangs ? box.y - height : box.y, height }))
      .map((each) => (isTurned ? turn(each) : each));
    return between((b > a ? fill : empty)(from, to), [from], [to]);
  }),

  shift: fc.tuple(rect, offset, fc.constantFrom('x', 'y')).map(([from, place, axis]) => {
    const to = { ...from, [axis]: place };
    return between(shift(from, to), [from], [to]);
  }),

  transfer: fc.array(fc.tuple(size, level, level), { maxLength: 6 }).map((drawn) => {
    const tanks = [[1, 1, 2], ...drawn];
    const area = (end: number) => tanks.reduce((sum, tank) => sum + tank[0] * tank[end], 0);
    const [from, to] = [1, 2].map((end) =>
      tanks.map((tank, i) => ({ x: 5 * i, y: 0, width: tank[0], height: tank[end] / area(end) })),
    );
    return between(transfer(from, to), from, to);
  }),

  'communicating segments': segments
    .chain((from) => fc.tuple(fc.constant(from), shuffled(from), fc.constantFrom(undefined, 'horizontal' as const)))
    .map(([from, to, orientation]) => {
      const plan = (a: Segment[], b: Segment[]) =>
        shiftSegments({ x: 1, y: 2, width: 31, height: 32 }, a, b, { orientation });
      return { transition: plan(from, to), from: plan(from, from).at(0), to: plan(to, to).at(0) };
    }),

  'a sequence of blocks, each with its own view and liquid': fc
    .array(move, { minLength: 1, maxLength: 5 })
    .map((moves) => {
      const places = [0, 1, 2].map((lane) => ({ x: 10 * lane, y: 0, width: 1, height: 1 }));
      const steps = moves.map(({ lane, kind, amount }) => {
        const [from, options] = [places[lane], { key: `lane ${lane}` }];
        if (kind === 'zoom') {
          const frame = reshape(from, from, options).at(0);
          return zoom(frame, { ...frame.view, height: frame.view.height + 1000 * amount });
        }
        if (kind === 'shift') return shift(from, (places[lane] = { ...from, y: amount }), options);
        if (kind === 'level') {
          return (amount > from.height ? fill : empty)(from, (places[lane] = { ...from, height: amount }), options);
        }
        places[lane] = { ...from, width: amount, height: (from.width * from.height) / amount };
        return reshape(from, places[lane], options);
      });
      return { transition: sequence(...steps) };
    }),
};
