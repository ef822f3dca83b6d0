export { ConfusionMosaic, type ConfusionMosaicProps } from './confusion-mosaic';
export type { ConfusionMosaicStrings } from './strings';
export type { ConfusionMosaicDatum } from './targets';
