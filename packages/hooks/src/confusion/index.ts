export { useConfusionMosaic, type ConfusionMosaicAnimation, type ConfusionMosaicOptions } from './use-confusion-mosaic';
