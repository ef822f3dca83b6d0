/** The width of a text in pixels. Cached, so asking again is cheap. */
export type Measure = (text: string, size: number, weight?: number, tabular?: boolean) => number;

const MOST_CACHED = 5000;

/** Widths in ems, a little over those of common sans-serif fonts. The first class that matches decides. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}|\u200d|\p{Emoji_Modifier}/u, 0],
  [/[ijl.,:;'|!I ]/, 0.29],
  [/[ftr()/-]/, 0.4],
  [/[mwMW%…@]/, 0.95],
  [/\p{Lu}/u, 0.71],
  [/[\d\p{RI}]/u, 0.64],
  [/\p{Extended_Pictographic}/u, 1.25],
  [/[\u2e80-\ud7ff\uff00-\uff60]/, 1],
];

/** Measures with no fonts at hand, so a server, jsdom and a snapshot agree on every machine. */
export const estimateWidth: Measure = (text, size, weight = 400) => {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.59;
  return ems * size * (weight > 450 ? 1.04 : 1);
};

/** Whether this is a browser with a working canvas. jsdom and happy-dom have some of its parts, and no fonts. */
export function hasCanvas(): boolean {
  return Boolean(
    globalThis.document?.fonts && globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d'),
  );
}

/** Measures in a font family, remembering what it has measured. Tabular digits are all as wide as the widest. */
export function measureIn(fontFamily: string, view = globalThis): Measure {
  const context = new view.OffscreenCanvas(1, 1).getContext('2d')!;
  const fonts = new Map<number, { widths: Map<string, number>; widestDigit?: string }>();
  const measure: Measure = (text, size, weight = 400, tabular) => {
    const id = weight * 1000 + size;
    let font = fonts.get(id);
    if (!font || font.widths.size > MOST_CACHED) {
      if (fonts.size > 200) fonts.clear();
      fonts.set(id, (font = { widths: new Map() }));
    }
    if (tabular) {
      font.widestDigit ??= [...'0123456789'].reduce((a, b) =>
        measure(b, size, weight) > measure(a, size, weight) ? b : a,
      );
      text = text.replace(/\d/g, font.widestDigit);
    }
    let width = font.widths.get(text);
    if (width === undefined) {
      context.font = `${weight} ${size}px ${fontFamily}`;
      font.widths.set(text, (width = context.measureText(text).width));
    }
    return width;
  };
  return measure;
}
