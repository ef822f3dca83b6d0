export {
  useConfusionFrames,
  useConfusionMosaic,
  type ConfusionMosaicAnimation,
  type ConfusionProps,
  type Roster,
  type UseConfusionMosaicOptions,
} from './use-confusion-mosaic';
