export {
  useConfusionFrames,
  useConfusionMosaic,
  type ConfusionMosaicAnimation,
  type ConfusionProps,
  type UseConfusionMosaicOptions,
} from './use-confusion-mosaic';
