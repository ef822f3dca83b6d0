import { toPng, toSvg } from 'aquanim/export';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { charts, everyMark, GREEN, Marks, tanks } from '../charts.fixture';
import { decodePng, decodeSvg, difference, livePicture, liveSvgPicture, pixelAt } from '../pictures.fixture';

const png = async (chart, options) => decodePng(await toPng(chart, options));

/** An element of the page with a theme of its own. */
function panel(css) {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = css;
  onTestFinished(() => element.remove());
  return element;
}

// A story's caption is HTML in the page, so its canvas is not the whole picture.
test.each(Object.entries(charts).filter(([kind]) => kind !== 'story'))(
  "%s as PNG and as SVG is the live chart's picture",
  async (_, chart) => {
    for (const progress of [0.4, 1]) {
      const [canvas, svg] = [livePicture(chart, progress), await liveSvgPicture(chart, progress)];
      expect(difference(await png(chart, { progress }), canvas), `PNG at ${progress}`).toBeLessThan(0.002);
      expect(difference(await decodeSvg(toSvg(chart, { progress })), svg), `SVG at ${progress}`).toBeLessThan(0.002);
    }
  },
);

test.each(Object.entries(everyMark))('PNG and SVG agree on %s', async (_, at) => {
  const [chart, options] = [<Marks at={at} />, { progress: 0.3, padding: 8 }];
  expect(difference(await png(chart, options), await decodeSvg(toSvg(chart, options)))).toBeLessThan(0.005);
});

test("a mask's edge is smooth in a PNG", async () => {
  const marks = [{ type: 'rect', key: 'a', x: 0, y: 0, width: 99, height: 99, fill: '#000' }];
  const picture = await png(<Marks at={() => [{ type: 'group', key: 'a', mask: [0, 0, 80, 80, 0, 80], marks }]} />);
  // The diagonal halves the pixels that it crosses.
  expect(Math.abs(pixelAt(picture, 40, 40)[0] - 128)).toBeLessThan(40);
});

test('pixelRatio adds pixels, and keeps the layout', async () => {
  const picture = await png(tanks({ axes: false }), { pixelRatio: 2, background: 'transparent' });
  expect(picture).toMatchObject({ width: 640, height: 400 });
  // Tank a's corner is at (10, 145).
  expect(
    [pixelAt(picture, 20, 290), pixelAt(picture, 19, 290), pixelAt(picture, 20, 289)].map((pixel) => pixel[3]),
  ).toEqual([255, 0, 0]);
});

describe.each([
  ['PNG', png],
  ['SVG', (chart, options) => decodeSvg(toSvg(chart, options))],
])('%s', (_, picture) => {
  test.each([
    'var(--brand)',
    'oklch(0.7 0.12 150)',
    'color-mix(in oklab, var(--brand), white 30%)',
    'light-dark(navy, gold)',
    'oklch(from var(--brand) l c 30)',
  ])('paints %s as a dark page does', async (color) => {
    const themeFrom = panel('--brand:oklch(0.6 0.1 250);color-scheme:dark;color:#eee;background:#101820');
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    themeFrom.style.outlineColor = color;
    context.fillStyle = getComputedStyle(themeFrom).outlineColor;
    context.fillRect(0, 0, 1, 1);
    const expected = context.getImageData(0, 0, 1, 1).data;

    const pixels = await picture(tanks({ axes: false, colors: [color] }), { themeFrom });
    pixelAt(pixels, 50, 170).forEach((channel, i) => expect(Math.abs(channel - expected[i])).toBeLessThanOrEqual(1));
    expect(pixelAt(pixels, 2, 2)).toEqual([0x10, 0x18, 0x20, 255]);
  });
});

test("takes the page's text colour and font, unless they would not show or are not wanted", () => {
  const themeFrom = panel('color:#eee;background:#101820;font-family:monospace');
  const chart = tanks({ title: 'T' });
  expect(toSvg(chart, { themeFrom })).toMatch(/font-family="monospace".*fill="#eeeeee">T</);
  expect(toSvg(chart, { themeFrom, background: 'white' })).toContain('fill="#000000">T<');
  expect(toSvg(chart, { themeFrom: null })).toContain('font-family="sans-serif"');
});

describe('pictures', () => {
  const showing = (href) => <Marks at={() => [{ type: 'image', key: 'a', href, x: 0, y: 0, width: 80, height: 80 }]} />;

  test('a PNG waits for them, and an SVG embeds those that the page holds', async () => {
    const href = URL.createObjectURL(await (await fetch(GREEN)).blob());
    expect(pixelAt(await png(showing(href)), 40, 40)).toEqual([0, 0x88, 0, 255]);
    const shown = panel('').appendChild(new Image());
    shown.src = href;
    await shown.decode();
    const svg = toSvg(showing(href));
    expect(svg).not.toContain('blob:');
    expect(pixelAt(await decodeSvg(svg), 40, 40)).toEqual([0, 0x88, 0, 255]);
  });

  test('one that will not load is left out, and reported', async () => {
    const [href, onMissingImage] = ['data:image/png,broken', vi.fn()];
    expect(pixelAt(await png(showing(href), { onMissingImage }), 40, 40)).toEqual([255, 255, 255, 255]);
    expect(onMissingImage.mock.calls).toEqual([[href]]);
  });
});
