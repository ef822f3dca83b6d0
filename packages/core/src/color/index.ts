export type { NewColorOptions } from './anneal';
export { assignColors, type AssignColorsOptions, type AssignedColors } from './assign';
export { generatePalette, type GeneratedPalette, type GeneratePaletteOptions } from './generate';
export { highlightPalette, type HighlightedPalette, type HighlightPaletteOptions } from './highlight';
export type { ColorOptions } from './options';
export { assignedScheme, generatedScheme, highlightScheme, type SchemeOptions } from './schemes';
