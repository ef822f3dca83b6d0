export { toLottie, type LottieAnimation } from './lottie/to-lottie';
export { toGif } from './motion/to-gif';
export { toVideo } from './motion/to-video';
export type {
  ExportOptions,
  GifOptions,
  LottieOptions,
  MotionOptions,
  PngOptions,
  RasterOptions,
  StreamOptions,
  SvgOptions,
  VideoOptions,
} from './options';
export { toPng } from './still/to-png';
export { toSvg } from './still/to-svg';
