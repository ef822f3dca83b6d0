export { ConfusionMosaic, type ConfusionMosaicProps } from './confusion-mosaic';
export type { ConfusionStrings } from './strings';
export type { ConfusionDatum } from './targets';
