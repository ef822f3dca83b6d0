import type { Measure } from '../chart/drawing';
import { fitText } from '../marks/fit-text';

/** Breaks a text into at most `count` lines, at spaces where it has any, and shortens the last. */
export function wrap(
  text: string,
  count: number,
  ...room: [width: number, measure: Measure, size: number, weight: number]
): string[] {
  const fitted = fitText(text, ...room);
  if (fitted === text || fitted === '' || count === 1) return [fitted];
  const cut = text.lastIndexOf(' ', fitted.length - 1) + 1 || fitted.length - 1;
  return [text.slice(0, cut).trimEnd(), ...wrap(text.slice(cut), count - 1, ...room)];
}
