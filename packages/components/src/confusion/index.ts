export { ConfusionMosaic } from './chart';
export type { ConfusionMosaicProps } from './props';
export type { ConfusionStrings } from './strings';
export type { ConfusionDatum } from './datum';
