export { useDensityFrames, type DensityFrames, type LineDensityBaseProps } from './use-line-density';
