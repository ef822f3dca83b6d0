import { refuse } from '../input/errors';
import { seededRandom } from '../random/seeded';
import { differences, readColor, type Difference, type Swatch } from './swatch';

/** The options that every colour method takes. */
export interface ColorOptions {
  /** The colour behind the marks. Left out, it is white for a function, and the chart's own for a scheme. */
  background?: string;
  /** Judges two colours by the worst of full vision, protanopia, deuteranopia and tritanopia. */
  colorBlindSafe?: boolean;
  /** A whole number. The same seed gives the same colours. 1 by default. */
  seed?: number;
  /** How many classes there are. Left out, as many as the marks name. */
  count?: number;
}

/** What a search works with. */
export interface Setting {
  background: Swatch;
  difference: Difference;
  random(): number;
}

export function settingOf({ background = '#fff', colorBlindSafe, seed = 1 }: ColorOptions): Setting {
  return {
    background: readColor('background', background),
    difference: differences(colorBlindSafe),
    random: seededRandom(seed),
  };
}

export function checkedWeights(weights: readonly number[] | undefined, count: number): readonly number[] {
  if (weights === undefined) return Array<number>(count).fill(1);
  const isSound = Array.isArray(weights) && weights.length === count && weights.every((w) => w >= 0 && w < Infinity);
  return isSound ? weights : refuse('weights', `${count} numbers, each 0 or more`, weights);
}

export function checkedPalette(palette: readonly string[]): readonly string[] {
  const isSound = Array.isArray(palette) && palette.length > 0 && palette.length <= 1000;
  return isSound ? palette : refuse('palette', 'a list of 1 to 1,000 colours', palette);
}
