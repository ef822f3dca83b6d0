import { refuse } from '@aquanim/core/input';

/** The options that every exporter takes. */
export interface ExportOptions {
  /** The picture's width in CSS pixels. Left out, the chart's own, with `padding` around it. */
  width?: number;
  /** The picture's height, likewise. */
  height?: number;
  /** Empty pixels on each side of the chart. 0 by default. */
  padding?: number;
  /** The element whose font, colours and CSS variables the chart takes. The page's body by default; `null` for none. */
  themeFrom?: Element | null;
  /** Any CSS colour, or `'transparent'`. Left out, the page's, or else white. */
  background?: string;
  /** The text colour. Left out, the page's if it can be read on the background, or else black or white. */
  color?: string;
  /** A CSS font list. Left out, the page's, or else `sans-serif`. */
  fontFamily?: string;
  /** Values for CSS variables, such as `{ '--brand': 'teal' }`. They win over the page's. */
  variables?: Record<`--${string}`, string>;
}

/** The options of `toSvg`. */
export interface SvgOptions extends ExportOptions {
  /** The frame to draw, 0..1. Left out, the element's own `progress`, or else the last frame. */
  progress?: number;
}

/** What the formats made of pixels share. */
export interface RasterOptions extends ExportOptions {
  /** The file's pixels for each CSS pixel. 1 by default; 2 suits dense screens. */
  pixelRatio?: number;
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called once for each picture that is left out because it would not load, or its server forbids reading it. */
  onMissingImage?: (href: string) => void;
}

/** The options of `toPng`. */
export interface PngOptions extends SvgOptions, RasterOptions {}

/** What `toGif` and `toVideo` share. */
export interface MotionOptions extends RasterOptions {
  /** Frames a second. 30 by default for video; 25 for GIF, which can show no more than 50. */
  fps?: number;
  /** Milliseconds to rest on the last frame. 1000 by default. */
  hold?: number;
  /** Called after each frame with the share that is done, 0..1. */
  onProgress?: (share: number) => void;
}

/** Sends a file to a stream as it is made, in place of a Blob. */
export interface StreamOptions {
  /** It is closed when the file is whole, and aborted if the export fails or is stopped. */
  stream: WritableStream;
}

/** The options of `toGif`. */
export interface GifOptions extends MotionOptions {
  /** Plays for ever. True by default. */
  loop?: boolean;
  /** The most colours in a frame, 2..255. Fewer make a smaller file. 255 by default. */
  maxColors?: number;
}

/** The options of `toVideo`. */
export interface VideoOptions extends MotionOptions {
  /** `'mp4'` (H.264, the default) or `'webm'` (VP9 or VP8, and the only one that can be transparent). */
  format?: 'mp4' | 'webm';
  /** Bits a second. Left out, enough to keep text sharp at the size and rate. */
  bitrate?: number;
}

/** The options of `toLottie`. */
export interface LottieOptions extends ExportOptions {
  /** Frames a second. 30 by default. Keys fall between frames where the motion needs them. */
  fps?: number;
  /** Milliseconds to rest on the last frame. 0 by default. */
  hold?: number;
}

/** Returns an option that is a number from `least` to `most`, and throws for any other. */
export function between(name: string, value: number, least: number, most: number): number {
  return typeof value === 'number' && value >= least && value <= most
    ? value
    : refuse(name, `a number from ${least} to ${most}`, value);
}
