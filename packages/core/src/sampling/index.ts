export { kdSample, type KdSampleOptions } from './kd-sample';
export {
  pyramidStream,
  type PyramidOptions,
  type PyramidStream,
  type PyramidStreamOptions,
  type SampleUpdate,
} from './pyramid-stream';
export { kdSampling, pyramidSampling, type KdSamplingOptions, type PyramidSamplingOptions } from './samplers';
