import cyrillic from '@fontsource-variable/noto-sans/files/noto-sans-cyrillic-wght-normal.woff2?url';
import latin from '@fontsource-variable/noto-sans/files/noto-sans-latin-wght-normal.woff2?url';
import { toGif, toPng, toVideo } from 'aquanim/export';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Marks, tanks } from '../charts.fixture';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A web font in two faces, neither of them loaded. */
function splitFont(family) {
  return Object.entries({ 'U+0-FF': latin, 'U+400-4FF': cyrillic }).map(([unicodeRange, url]) => {
    const face = new FontFace(family, `url(${url}?${family})`, { unicodeRange, weight: '100 900' });
    document.fonts.add(face);
    onTestFinished(() => void document.fonts.delete(face));
    return face;
  });
}

const late = (t) => [
  { type: 'text', key: 'a', text: t === 1 / 7 ? 'Киев' : 'Kyiv', x: 9, y: 30, size: 30, fill: '#000' },
];

test.each([
  ['Title', toPng, tanks({ title: 'Население' })],
  ['OneFrame', toGif, <Marks at={late} />],
])('waits for the faces that its letters need: %s', async (fontFamily, write, chart) => {
  const faces = splitFont(fontFamily);
  const file = async () => (await write(chart, { fontFamily, fps: 7 })).bytes();
  const first = await file();
  await Promise.all(faces.map((face) => face.load()));
  expect(first).toEqual(await file());
});

test('loads no face that no letter needs', async () => {
  const faces = splitFont('Latin');
  await toPng(tanks({ title: 'Tanks' }), { fontFamily: 'Latin' });
  expect(faces.map(({ status }) => status)).toEqual(['loaded', 'unloaded']);
});

test.each([
  ['PNG', toPng],
  ['GIF', toGif],
  ['video', toVideo],
])('a %s is refused where the canvas draws nothing, or has no context', async (kind, write) => {
  const message = `This browser cannot make a ${kind} so large`;
  vi.spyOn(CanvasRenderingContext2D.prototype, 'fillRect').mockImplementation(() => {});
  await expect(write(tanks())).rejects.toThrow(message);
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  await expect(write(tanks())).rejects.toThrow(message);
});

test.each([toGif, toVideo])('%o refuses too many frames at once', async (write) => {
  const at = vi.fn(() => []);
  await expect(write(<Marks at={at} duration={1e9} />, { fps: 10 })).rejects.toThrow(
    /duration.* 10 fps makes 100000\d\d frames/,
  );
  expect(at.mock.calls.length).toBeLessThan(100);
});

/** Mediabunny's frame waits on an encoder that never answers, and would complain in a later test if it were collected. */
const stalled = new Set();

test.each(['starting', 'encoding', 'finishing'])(
  'a video can be stopped while its encoder stalls in %s',
  async (step) => {
    const control = new AbortController();
    const stall = () => new Promise(() => setTimeout(() => control.abort()));
    class Stalling extends VideoEncoder {
      static isConfigSupported(config) {
        return step === 'starting' ? stall() : super.isConfigSupported(config);
      }
      encode(frame, options) {
        stalled.add(this);
        return step === 'encoding' ? stall() : super.encode(frame, options);
      }
      get encodeQueueSize() {
        return step === 'encoding' ? 99 : super.encodeQueueSize;
      }
      flush() {
        return step === 'finishing' ? stall() : super.flush();
      }
    }
    vi.stubGlobal('VideoEncoder', Stalling);
    // Mediabunny remembers its question about each rate, so the one that is never answered has its own.
    const fps = step === 'starting' ? 3 : 2;
    await expect(toVideo(tanks(), { fps, signal: control.signal })).rejects.toMatchObject({ name: 'AbortError' });
  },
);

test('a video wakes the media framework first, and asks for the level that its rate needs', async () => {
  const canPlayType = vi.spyOn(HTMLMediaElement.prototype, 'canPlayType');
  const isSupported = vi.spyOn(VideoEncoder, 'isConfigSupported');
  const configure = vi.spyOn(VideoEncoder.prototype, 'configure');
  await toVideo(<Marks at={() => []} duration={0} width={1920} height={1080} />, { fps: 60, hold: 0 });
  expect(canPlayType).toHaveBeenCalledBefore(isSupported);
  expect(configure.mock.lastCall[0]).toMatchObject({ codec: 'avc1.64002a', width: 1920 });
});
