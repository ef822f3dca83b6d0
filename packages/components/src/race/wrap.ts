import { fitNames, fitText, type Measure } from '@aquanim/engine/text';

type TextRoom = [width: number, measure: Measure, size: number, weight: number];

/** Breaks a text into at most `count` lines, at spaces where it has any, and shortens the last. */
export function wrap(text: string, count: number, ...room: TextRoom): string[] {
  const fitted = fitText(text, ...room);
  if (fitted === text || fitted === '' || count === 1) return [fitted];
  const cut = text.lastIndexOf(' ', fitted.length - 1) + 1 || fitted.length - 1;
  return [text.slice(0, cut).trimEnd(), ...wrap(text.slice(cut), count - 1, ...room)];
}

/** Each name on one line or two, shortened so that they stay distinct. */
export function wrapNames(names: readonly string[], count: number, ...room: TextRoom): string[][] {
  const heads = names.map((name) => (count > 1 ? wrap(name, count, ...room).slice(0, -1) : []));
  const rests = names.map((name, i) => name.slice(heads[i][0]?.length).trimStart());
  return fitNames(rests, ...room).map((rest, i) => [...heads[i], rest]);
}
