export { classColors, sameColors, splitColors, type ColorFunction } from './class-colors';
export { colorOf, swatchOf, type Colors } from './colors';
export { fillUnder, inkOn } from './ink';
export { resolveColor, toHex, type Rgba, type Surroundings } from './resolve';
export type { ClassColors, ClassMarks, ClassPoints, ColorScheme, SchemeInput } from './scheme';
export { ADDED, AXIS, BACKGROUND, GRID, mix, MUTED, REMOVED, SELECTED, seriesColor, TEXT } from './theme';
export { splitAtComma, unmix } from './unmix';
