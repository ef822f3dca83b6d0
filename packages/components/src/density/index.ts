export { LineDensity } from './chart';
export type { DensityDatum, LineDensityProps } from './props';
export type { LineDensityFacts, LineDensityStrings } from './strings';
