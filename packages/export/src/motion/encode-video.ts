import { refuse } from '@aquanim/core/input';
import { toHex } from '@aquanim/core/paint';
import {
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  StreamTarget,
  WebMOutputFormat,
  type StreamTargetChunk,
  type VideoCodec,
} from 'mediabunny';
import type { Raster } from '../job/raster';
import { unlessAborted } from '../job/waiting';
import { between, type VideoOptions } from '../options';
import { withAvcLevel } from './avc-level';
import { eachFrame, heldCount, type Timing } from './frames';
import type { Sink } from './sink';

type Format = NonNullable<VideoOptions['format']>;

/** An MP4 could hold other codecs, but slides, phones and social sites would not play it. */
const FORMATS: Record<Format, { codecs: VideoCodec[]; name: string; other: Format }> = {
  mp4: { codecs: ['avc'], name: 'H.264', other: 'webm' },
  webm: { codecs: ['vp9', 'vp8'], name: 'VP9 or VP8', other: 'mp4' },
};

const ENCODER_ERRORS = ['EncodingError', 'OperationError', 'NotSupportedError'];
const BITS_PER_PIXEL = 0.15;
const LEAST_BITRATE = 1_000_000;
const CHUNK_BYTES = 2 ** 20;

function containerOf(format: Format, { canSeek }: Sink): Mp4OutputFormat | WebMOutputFormat {
  return format === 'mp4'
    ? new Mp4OutputFormat({ fastStart: canSeek ? 'reserve' : 'fragmented' })
    : new WebMOutputFormat({ appendOnly: !canSeek });
}

/** Encodes a studio's frames with WebCodecs. Each frame waits for the encoder and the sink, so none pile up. */
export async function encodeVideo(
  raster: Raster,
  timing: Timing,
  sink: Sink,
  options: VideoOptions & { format: Format },
): Promise<void> {
  const { format, signal } = options;
  const { canvas } = raster.context;
  const { width, height } = canvas;
  const { fps } = timing;
  const { background } = raster.job.look;
  const isOpaque = background[3] === 1;
  if (!isOpaque && format === 'mp4') {
    refuse('background', 'opaque in an MP4 ("webm" can be transparent)', options.background ?? toHex(background));
  }
  const suited = Math.max(width * height * fps * BITS_PER_PIXEL, LEAST_BITRATE);
  const bitrate = options.bitrate === undefined ? suited : between('bitrate', options.bitrate, 10_000, 1e9);
  const quality = new Quality({ bitrate: Math.round(bitrate) });

  const { codecs, name, other } = FORMATS[format];
  const unsupported = (): DOMException => {
    const advice = isSecureContext
      ? `Try format "${other}", a smaller size, or a GIF`
      : 'Browsers encode video only on https pages and on localhost; a GIF works anywhere';
    const message = `This browser cannot encode ${name} at ${width} × ${height}, which format "${format}" needs. ${advice}`;
    return new DOMException(message, 'NotSupportedError');
  };
  const codec =
    typeof VideoEncoder !== 'undefined' &&
    (await getFirstEncodableVideoCodec(codecs, { width, height, quality, frameRate: fps }));
  if (!codec) throw unsupported();

  const stream = new WritableStream<StreamTargetChunk>({
    write: ({ data, position }) => sink.write(data, sink.canSeek ? position : undefined),
  });
  const target = new StreamTarget(stream, { chunked: sink.canSeek, chunkSize: CHUNK_BYTES });
  const output = new Output({ format: containerOf(format, sink), target });
  const source = new CanvasSource(canvas, {
    codec,
    quality,
    alpha: isOpaque ? 'discard' : 'keep',
    // A whole codec string would also override the profile, which Mediabunny suits to the browser.
    onEncoderConfig(config) {
      if (codec === 'avc') config.codec = withAvcLevel(config.codec, width, height, fps);
    },
  });
  const count = heldCount(timing);
  output.addVideoTrack(source, { frameRate: fps, maximumPacketCount: count });
  try {
    await output.start();
    await eachFrame(raster, timing, count, options, (index) => source.add(index / fps, 1 / fps));
    await unlessAborted(output.finalize(), signal);
  } catch (error) {
    // Cancelling frees the encoder. It is not awaited: it stalls if the encoder has, and fails if the sink has.
    output.cancel().catch(() => {});
    // A browser may accept a size that its encoder then fails at, with no word of why.
    const isEncoders =
      error instanceof DOMException ? ENCODER_ERRORS.includes(error.name) : /encoder configuration/.test(`${error}`);
    throw isEncoders ? unsupported() : error;
  }
}
