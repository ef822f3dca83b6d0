export { toGif } from './motion/to-gif';
export { toVideo } from './motion/to-video';
export type {
  ExportOptions,
  GifOptions,
  MotionOptions,
  PngOptions,
  RasterOptions,
  StreamOptions,
  SvgOptions,
  VideoOptions,
} from './options';
export { toPng } from './still/to-png';
export { toSvg } from './still/to-svg';
