import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import { contrast, swatchOf, type Swatch } from './swatch';

/** A faint colour stands out from the background by this much lightness: enough to be seen, and no more. */
export const FAINTEST = 5;
export const BOLDEST = 15;
/** A salient colour stands out by at least this much more than its faint one. */
export const POP = 10;

/** A colour's hue and saturation, at another HSL lightness. */
export function tint({ rgb }: Swatch, lightness: number): Swatch {
  return swatchOf(convertHslToRgb({ ...convertRgbToHsl(rgb), l: Math.min(Math.max(lightness, 0), 1) }));
}

/** The HSL lightness at which a colour has the CIE lightness `target`. One rises with the other, so it bisects. */
export function lightnessFor(color: Swatch, target: number): number {
  let [low, high] = [0, 1];
  for (let i = 0; i < 12; i++) {
    const middle = (low + high) / 2;
    if (tint(color, middle).lab.l < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Whether a colour is so near the background that no fainter one can be both seen and told from it. */
export const isWeak = (color: Swatch, background: Swatch): boolean => contrast(color, background) < FAINTEST + POP;

/** The faint partner of a colour that is given. */
export function faintOf(color: Swatch, background: Swatch): Swatch {
  const own = contrast(color, background);
  const wanted = isWeak(color, background) ? own / 2 : Math.min(12, own - POP);
  return tint(color, lightnessFor(color, background.lab.l + Math.sign(color.lab.l - background.lab.l) * wanted));
}
