import { pour } from '#test/engine/pour.fixture';
import { still } from '@aquanim/core/transition';
import { LiquidChart } from 'aquanim';
import { toGif, toPng, toVideo } from 'aquanim/export';
import { ALL_FORMATS, BlobSource, CanvasSink, Input } from 'mediabunny';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { race } from '../charts.fixture';
import { brightnessOf, decodePng, difference, livePicture, pixelAt, pixelsOf } from '../pictures.fixture';

const chart = <LiquidChart transition={pour} width={320} height={200} title="Two tanks" />;

const unlike = (a, b) => difference(brightnessOf(a), brightnessOf(b), 32);

async function decodeVideo(blob) {
  const input = new Input({ source: new BlobSource(blob), formats: ALL_FORMATS });
  const track = await input.getPrimaryVideoTrack();
  const frames = [];
  for await (const { canvas, timestamp } of new CanvasSink(track, { alpha: true }).canvases()) {
    frames.push({ picture: pixelsOf(canvas), timestamp });
  }
  return { frames, type: await input.getMimeType() };
}

async function decodeGif(blob) {
  const decoder = new ImageDecoder({ data: await blob.arrayBuffer(), type: 'image/gif' });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
  const frames = [];
  for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    frames.push({ picture: pixelsOf(image), duration: image.duration / 1000 });
    image.close();
  }
  return { frames, repetitionCount };
}

/** A stream that only appends, and notes how it ended. */
function recorder() {
  const record = { chunks: [], end: undefined };
  const stream = new WritableStream({
    write: (chunk) => void record.chunks.push(chunk),
    close: () => void (record.end = 'closed'),
    abort: () => void (record.end = 'aborted'),
  });
  return Object.assign(record, { stream });
}

afterEach(() => void vi.unstubAllGlobals());

describe.each(['mp4', 'webm'])('toVideo as %s', (format) => {
  test("holds the chart's own frames, on time, and rests on the last", async () => {
    const blob = await toVideo(chart, { format, fps: 10, hold: 500 });
    const { frames, type } = await decodeVideo(blob);
    expect([blob.type, type.split(';')[0]]).toEqual([`video/${format}`, `video/${format}`]);
    expect(frames).toHaveLength(16);
    frames.forEach(({ picture, timestamp }, i) => {
      expect(timestamp).toBeCloseTo(i / 10, 3);
      expect(unlike(picture, livePicture(chart, i / 10)), `frame ${i}`).toBeLessThan(0.002);
      [0x26, 0x7e, 0xd2].forEach((channel, c) =>
        expect(Math.abs(pixelAt(picture, 100, 170)[c] - channel)).toBeLessThan(6),
      );
    });
    expect(unlike(frames[5].picture, livePicture(chart, 0.6))).toBeGreaterThan(0.03);
  });

  test('rounds an odd size up to even, after the pixel ratio', async () => {
    const { frames } = await decodeVideo(
      await toVideo(chart, { format, width: 214, height: 134, pixelRatio: 1.5, fps: 2 }),
    );
    expect(frames[0].picture).toMatchObject({ width: 322, height: 202 });
    for (const channel of pixelAt(frames[0].picture, 321, 201)) expect(channel).toBeGreaterThan(245);
  });

  test('streams while it renders', async () => {
    const record = recorder();
    let chunksBeforeEnd = 0;
    const onProgress = (share) => share < 1 && (chunksBeforeEnd = record.chunks.length);
    await toVideo(<LiquidChart {...chart.props} duration={12_000} />, {
      format,
      fps: 10,
      hold: 0,
      stream: record.stream,
      onProgress,
    });
    expect(record.end).toBe('closed');
    expect(chunksBeforeEnd).toBeGreaterThan(1);
    expect((await decodeVideo(new Blob(record.chunks))).frames).toHaveLength(121);
  });

  test('writes into a file', async () => {
    const folder = await navigator.storage.getDirectory();
    const file = await folder.getFileHandle(`chart.${format}`, { create: true });
    await toVideo(chart, { format, fps: 10, hold: 0, stream: await file.createWritable() });
    expect((await decodeVideo(await file.getFile())).frames).toHaveLength(11);
    await folder.removeEntry(file.name);
  });

  test('says so where the browser has no encoder', async () => {
    vi.stubGlobal('VideoEncoder', undefined);
    await expect(toVideo(chart, { format })).rejects.toMatchObject({
      name: 'NotSupportedError',
      message: expect.stringMatching(/cannot encode (H\.264|VP9 or VP8) at 320 × 200.*Try format/),
    });
  });
});

test('a race holds the same pictures as video, GIF and PNG', async () => {
  const [element, options] = [race(), { fps: 1, hold: 0 }];
  const video = await decodeVideo(await toVideo(element, options));
  const gif = await decodeGif(await toGif(element, options));
  expect([video.frames.length, gif.frames.length]).toEqual([6, 6]);
  for (let i = 0; i <= 5; i++) {
    const png = await decodePng(await toPng(element, { progress: i / 5 }));
    expect(unlike(video.frames[i].picture, png), `video frame ${i}`).toBeLessThan(0.005);
    expect(difference(gif.frames[i].picture, png), `GIF frame ${i}`).toBeLessThan(0.002);
  }
});

test.each([toGif, toVideo])('%o renders no further than a slow stream has taken', async (write) => {
  const control = new AbortController();
  const onProgress = vi.fn();
  let chunks = 0;
  const stream = new WritableStream({ write: () => (++chunks < 4 ? undefined : new Promise(() => {})) });
  const work = write(race({ duration: 300_000 }), { fps: 10, stream, onProgress, signal: control.signal });
  let seen = -1;
  const hasStalled = () => chunks === 4 && seen === (seen = onProgress.mock.calls.length);
  await expect.poll(hasStalled, { interval: 300, timeout: 30_000 }).toBe(true);
  expect(seen).toBeLessThan(150);
  control.abort();
  await expect(work).rejects.toMatchObject({ name: 'AbortError' });
});

test('toVideo says so where the codec cannot take the size', async () => {
  await expect(toVideo(chart, { width: 16_384, height: 16 })).rejects.toThrow('cannot encode H.264 at 16384 × 16');
});

test('a WebM can be transparent, and an MP4 says that it cannot', async () => {
  const { frames } = await decodeVideo(
    await toVideo(chart, { format: 'webm', background: 'transparent', fps: 2, hold: 0 }),
  );
  expect(pixelAt(frames[0].picture, 300, 5)[3]).toBeLessThan(5);
  expect(pixelAt(frames[0].picture, 100, 150)[3]).toBeGreaterThan(250);
  await expect(toVideo(chart, { background: 'transparent' })).rejects.toThrow('background must be opaque in an MP4');
});

describe('toGif', () => {
  test("holds the chart's own frames, with exact fills, and loops", async () => {
    const blob = await toGif(chart, { fps: 10, hold: 500 });
    const { frames, repetitionCount } = await decodeGif(blob);
    expect([blob.type, repetitionCount]).toEqual(['image/gif', Infinity]);
    expect(frames.map((frame) => frame.duration)).toEqual([...Array(10).fill(100), 600]);
    frames.forEach(({ picture }, i) => {
      expect(difference(picture, livePicture(chart, i / 10)), `frame ${i}`).toBeLessThan(0.002);
      expect(pixelAt(picture, 100, 170)).toEqual([0x26, 0x7e, 0xd2, 255]);
    });
  });

  test('keeps true time at a rate that hundredths of a second cannot hold', async () => {
    const { frames, repetitionCount } = await decodeGif(await toGif(chart, { fps: 30, hold: 0, loop: false }));
    expect(frames.slice(0, 30).reduce((sum, frame) => sum + frame.duration, 0)).toBe(1000);
    expect(repetitionCount).toBe(0);
  });

  test('leaves no trail on a transparent background', async () => {
    const { frames } = await decodeGif(await toGif(chart, { fps: 2, background: 'transparent' }));
    expect(frames.map(({ picture }) => pixelAt(picture, 90, 95)[3])).toEqual([255, 0, 0]);
  });

  test('gives a still chart one frame, and keeps frames in which nothing moves', async () => {
    const frozen = still(pour.at(1));
    expect((await decodeGif(await toGif(<LiquidChart transition={frozen} />))).frames).toHaveLength(1);
    const idle = <LiquidChart {...chart.props} transition={{ ...pour, at: frozen.at }} />;
    const { frames } = await decodeGif(await toGif(idle, { fps: 3 }));
    expect(frames.map(({ picture }) => difference(picture, frames[0].picture, 0))).toEqual([0, 0, 0, 0]);
  });

  test('keeps to maxColors', async () => {
    const [{ picture }] = (await decodeGif(await toGif(chart, { fps: 1, maxColors: 8 }))).frames;
    expect(new Set(new Uint32Array(picture.data.buffer)).size).toBeLessThanOrEqual(8);
    expect(difference(picture, livePicture(chart, 0))).toBeLessThan(0.02);
  });

  test('streams the same bytes', async () => {
    const record = recorder();
    await toGif(chart, { fps: 5, stream: record.stream });
    expect([record.chunks.length, record.end]).toEqual([6, 'closed']);
    expect(await new Blob(record.chunks).bytes()).toEqual(await (await toGif(chart, { fps: 5 })).bytes());
  });
});

describe.each([
  ['toGif', toGif],
  ['toVideo', toVideo],
])('%s', (_, write) => {
  test('reports each frame', async () => {
    const shares = [];
    await write(chart, { fps: 3, hold: 0, onProgress: (share) => shares.push(share) });
    expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
  });

  test('stops at the next frame, and aborts the stream', async () => {
    const [control, record] = [new AbortController(), recorder()];
    const onProgress = vi.fn((share) => share > 0.3 && control.abort());
    const work = write(chart, { fps: 9, hold: 0, signal: control.signal, stream: record.stream, onProgress });
    await expect(work).rejects.toMatchObject({ name: 'AbortError' });
    expect(onProgress).toHaveBeenCalledTimes(4);
    await expect.poll(() => record.end).toBe('aborted');
  });

  test('can be stopped while its stream is stalled', async () => {
    const control = new AbortController();
    const stream = new WritableStream({ write: () => new Promise(() => control.abort()) });
    await expect(write(chart, { signal: control.signal, stream })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test("rejects with a stream's error", async () => {
    const stream = new WritableStream({ write: () => Promise.reject(new Error('The disk is full')) });
    await expect(write(chart, { stream })).rejects.toThrow('The disk is full');
  });

  test.each([
    [{ fps: 0 }, /^fps must be a number from 1 to \d+, got 0/],
    [{ hold: NaN }, /^hold must be/],
    [{ pixelRatio: 100 }, /^pixelRatio must be a number from 0.1 to 51.2, got 100/],
    [{ stream: {} }, /^stream must be a WritableStream/],
  ])('refuses %o', (options, message) => expect(write(chart, options)).rejects.toThrow(message));
});
