import { splitAtComma, type Rgba } from '@aquanim/core/paint';
import {
  converter,
  interpolateWithPremultipliedAlpha,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode as registerMode,
  type Color,
  type Mode,
} from 'culori/fn';

/** The spaces that `color-mix()` may name, as culori calls them. */
const MIXING_SPACES: Record<string, Mode | undefined> = {
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  hsl: 'hsl',
  hwb: 'hwb',
  lab: 'lab',
  lch: 'lch',
  oklab: 'oklab',
  oklch: 'oklch',
  xyz: 'xyz65',
};

let hasModes = false;

/** Done on first use, so that importing this module changes nothing. */
function registerModes(): void {
  if (hasModes) return;
  hasModes = true;
  const wide = [modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65];
  for (const mode of [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, ...wide]) {
    registerMode(mode);
  }
}

/** Channels outside sRGB are clipped, as browsers paint them. */
function toRgba(color: Color | string): Rgba | undefined {
  const rgb = converter('rgb')(color);
  const clip = (value = 0) => Math.min(Math.max(value, 0), 1);
  return rgb && [clip(rgb.r) * 255, clip(rgb.g) * 255, clip(rgb.b) * 255, clip(rgb.alpha ?? 1)];
}

type Resolve = (color: string) => Rgba | undefined;

function mixed(space: string, parts: string, resolve: Resolve): Rgba | undefined {
  const mode = MIXING_SPACES[space];
  const [first, second] = splitAtComma(parts).map((part = '') => {
    const [, before, color = '', after] = /^(?:([\d.]+)% )?(.+?)(?: ([\d.]+)%)?$/.exec(part) ?? [];
    const rgba = resolve(color);
    const percent = (before ?? after) === undefined ? undefined : Number(before ?? after);
    return (
      rgba && {
        percent,
        color: { mode: 'rgb', r: rgba[0] / 255, g: rgba[1] / 255, b: rgba[2] / 255, alpha: rgba[3] } as Color,
      }
    );
  });
  if (!mode || !first || !second) return undefined;
  const a = first.percent ?? 100 - (second.percent ?? 50);
  const b = second.percent ?? 100 - a;
  const blend = interpolateWithPremultipliedAlpha([first.color, second.color], mode)(b / (a + b || 1));
  return toRgba({ ...blend, alpha: (blend.alpha ?? 1) * Math.min((a + b) / 100, 1) });
}

/** Reads a CSS colour that has no variables, with no browser. `resolve` reads the colours inside another. */
export function parseColor(css: string, resolve: Resolve): Rgba | undefined {
  registerModes();
  const [, space, parts] = /^color-mix\(\s*in\s+([\w-]+)\s*,(.+)\)$/s.exec(css) ?? [];
  return space ? mixed(space, parts, resolve) : toRgba(css.toLowerCase());
}
