export type { LineDensityDataProps } from './model';
export {
  useLineDensity,
  type LineDensityAnimation,
  type LineDensityBaseProps,
  type UseLineDensityOptions,
} from './use-line-density';
