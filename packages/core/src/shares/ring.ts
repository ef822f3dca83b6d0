import { lerp } from '../transition/transition';

/** The most that one side of an arc's polygon turns, in radians. It loses a sixth of its square: 4e-5 of the area. */
const STEP = 0.015;

/** A strip of area 1, bent about its midline. What its outer side gains, its inner side loses. */
interface Ring {
  /** The point at a share of its length, and from -1 on the inner side to 1 on the outer. */
  at(along: number, across: number): number[];
  /** The outline of the segment between two shares of its length. */
  outline(start: number, end: number): number[];
  width: number;
  height: number;
}

/** `slenderness` is the length over the width. `bend` is the share of a whole circle. */
export function ringOf(slenderness: number, bend: number): Ring {
  const length = Math.sqrt(slenderness);
  const turn = 2 * Math.PI * bend;
  // It opens like a fan, and spins only when it is nearly round and needs no room for it, to start at twelve o'clock.
  const spin = Math.PI * bend ** 5;
  const [cos, sin] = [Math.cos(spin), Math.sin(spin)];
  const middle = [0, 0];
  function at(along: number, across: number): number[] {
    const [angle, offset] = [turn * (along - 0.5), across / length / 2];
    const x = (turn ? (length / turn) * Math.sin(angle) : length * (along - 0.5)) + offset * Math.sin(angle);
    const y = offset * Math.cos(angle) - (turn && ((2 * length) / turn) * Math.sin(angle / 2) ** 2);
    return [x * cos + y * sin - middle[0], y * cos - x * sin - middle[1]];
  }
  function outline(start: number, end: number, count = Math.ceil(((end - start) * turn) / STEP) || 1): number[] {
    const points: number[] = [];
    for (let i = 0; i <= count; i++) points.push(...at(lerp(start, end, i / count), 1));
    for (let i = count; i >= 0; i--) points.push(...at(lerp(start, end, i / count), -1));
    return points;
  }
  const whole = outline(0, 1, 64);
  const [width, height] = [0, 1].map((axis) => {
    const values = whole.filter((_, i) => i % 2 === axis);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    middle[axis] = (low + high) / 2;
    return high - low;
  });
  return { at, outline, width, height };
}
