import { seriesColor } from './theme';

/** Any CSS colours: a list, used in turn, or one for each name. */
export type Colors = readonly string[] | Readonly<Record<string, string>>;

/** The colour of the series `name`, which is the chart's `index`th. */
export function colorOf(colors: Colors | undefined, name: string, index: number): string {
  const given: unknown = Array.isArray(colors)
    ? colors[index % colors.length]
    : (colors as Record<string, string>)?.[name];
  return typeof given === 'string' ? given : seriesColor(index);
}

/** A group's swatch, given what a `colors` function made of its marks. Where they share no colour, it has none. */
export function swatchOf(usual: string, own: readonly (string | undefined)[]): string {
  const colors = new Set(own.map((color) => color || usual));
  return colors.has(usual) ? usual : colors.size > 1 ? 'transparent' : (own[0] ?? usual);
}
