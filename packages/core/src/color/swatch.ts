import {
  converter,
  convertRgbToLab65,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  useMode as registerMode,
} from 'culori/fn';
import { refuse } from '../input/errors';
import { resolveColor, toHex, type Rgba } from '../paint/resolve';

// Not culori's own types, which users would then have to install.
type Rgb = { mode: 'rgb'; r: number; g: number; b: number };
type Lab65 = { mode: 'lab65'; l: number; a: number; b: number };

/** An opaque sRGB colour, with what is known of how it looks. */
export interface Swatch {
  rgb: Rgb;
  lab: Lab65;
  /** As it looks with protanopia, deuteranopia and tritanopia, worked out on first use. */
  simulated?: Lab65[];
}

const clip = (value = 0): number => Math.min(Math.max(value, 0), 1);

/** Channels are clipped and rounded to eight bits, so that what is scored is what is painted. */
export function swatchOf({ r, g, b }: Omit<Rgb, 'mode'>): Swatch {
  const byte = (value: number): number => Math.round(clip(value) * 255) / 255;
  const rgb: Rgb = { mode: 'rgb', r: byte(r), g: byte(g), b: byte(b) };
  return { rgb, lab: convertRgbToLab65(rgb) };
}

export const hexOf = ({ rgb: { r, g, b } }: Swatch): string => toHex([r * 255, g * 255, b * 255, 1]);

/** How far a colour stands out from the background, in CIE lightness. */
export const contrast = (color: Swatch, background: Swatch): number => Math.abs(color.lab.l - background.lab.l);

let hasModes = false;

function parse(color: string): Rgba | undefined {
  // On first use, so that importing this module changes nothing.
  if (!hasModes)
    for (const mode of [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) registerMode(mode);
  hasModes = true;
  const rgb = converter('rgb')(color.toLowerCase());
  return rgb && [clip(rgb.r) * 255, clip(rgb.g) * 255, clip(rgb.b) * 255, rgb.alpha ?? 1];
}

/** A CSS colour as it looks over `under`, which is white by default. A variable takes its fallback. */
export function tryColor(css: unknown, under?: Swatch): Swatch | undefined {
  const rgba =
    typeof css === 'string' && resolveColor(css, { text: '#000', background: under ? hexOf(under) : '#fff', parse });
  if (!rgba) return undefined;
  const [r, g, b, alpha] = rgba;
  const over = (value: number, below = 1): number => (alpha * value) / 255 + (1 - alpha) * below;
  return swatchOf({ r: over(r, under?.rgb.r), g: over(g, under?.rgb.g), b: over(b, under?.rgb.b) });
}

export function readColor(name: string, css: unknown, under?: Swatch): Swatch {
  return tryColor(css, under) ?? refuse(name, 'a CSS colour, with a fallback in any var()', css);
}

export type Difference = (a: Swatch, b: Swatch) => number;

/** CIEDE2000 or, for colour-blind readers, the least of it in full vision and in the three dichromacies. It remembers. */
export function differences(isColorBlindSafe = false): Difference {
  const deltaE = differenceCiede2000();
  const filters = [filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];
  const simulate = (swatch: Swatch): Lab65[] =>
    (swatch.simulated ??= filters.map((see) => swatchOf(see(swatch.rgb)).lab));
  const known = new Map<Swatch, Map<Swatch, number>>();
  return (a, b) => {
    let difference = known.get(a)?.get(b) ?? known.get(b)?.get(a);
    if (difference !== undefined) return difference;
    difference = deltaE(a.lab, b.lab);
    if (isColorBlindSafe)
      difference = Math.min(difference, ...simulate(a).map((lab, i) => deltaE(lab, simulate(b)[i])));
    known.set(a, (known.get(a) ?? new Map()).set(b, difference));
    return difference;
  };
}
