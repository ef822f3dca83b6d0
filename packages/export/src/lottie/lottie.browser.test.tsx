import { captureChart } from '@aquanim/engine/capture';
import { measureIn } from '@aquanim/engine/text';
import { toLottie, toPng } from 'aquanim/export';
import lottie from 'lottie-web';
import { describe, expect, onTestFinished, test } from 'vitest';
import { charts, everyMark, Marks, tanks } from '../charts.fixture';
import { decodePng, decodeSvg, difference, pixelAt } from '../pictures.fixture';

const look = { fontFamily: 'sans-serif' };

/** Loads a file, as saved, into lottie-web. */
async function play(file) {
  const container = document.body.appendChild(document.createElement('div'));
  const player = lottie.loadAnimation({ container, autoplay: false, animationData: JSON.parse(JSON.stringify(file)) });
  const errors = [];
  player.addEventListener('error', (event) => errors.push(event.nativeError));
  onTestFinished(() => {
    player.destroy();
    container.remove();
    expect(errors).toEqual([]);
  });
  await expect.poll(() => player.isLoaded, { interval: 5 }).toBe(true);
  const seek = (frame) => player.goToAndStop(frame, true);
  const pictureAt = (frame) => {
    seek(frame);
    const svg = container.querySelector('svg').cloneNode(true);
    svg.removeAttribute('style');
    return decodeSvg(new XMLSerializer().serializeToString(svg));
  };
  return { player, seek, pictureAt };
}

const ours = async (chart, progress, options = {}) => decodePng(await toPng(chart, { ...look, ...options, progress }));

const EVERYWHERE = [-Infinity, -Infinity, Infinity, Infinity];
const cornersOf = (x, y, width, height) => [x, y, x + width, y, x + width, y + height, x, y + height];

/** The area of the part of a polygon with upright sides that is inside a box, by the shoelace formula. */
function areaIn(box, corners) {
  const points = Array.from(corners, (value, i) => Math.min(Math.max(value, box[i % 2]), box[2 + (i % 2)]));
  let twice = 0;
  for (let i = 0; i < points.length; i += 2) {
    twice += points[i] * points[(i + 3) % points.length] - points[i + 1] * points[(i + 2) % points.length];
  }
  return Math.abs(twice) / 2;
}

const addTo = (areas, name, box, paths) =>
  areas.set(
    name,
    paths.reduce((sum, points) => sum + areaIn(box, points), areas.get(name) ?? 0),
  );

/** The area of each liquid and bar among some marks, as far as its clip shows it. */
function trueAreas(marks, areas = new Map(), box = EVERYWHERE) {
  for (const { type, role, key, clip, paths, x, y, width, height, ...mark } of marks) {
    if (mark.opacity < 0.005) continue;
    if (type === 'group') {
      trueAreas(mark.marks, areas, clip ? [clip.x, clip.y, clip.x + clip.width, clip.y + clip.height] : box);
    } else if (role === 'liquid' || role === 'bar') {
      addTo(areas, `${role} ${key}`, box, paths ?? [cornersOf(x, y, width, height)]);
    }
  }
  return areas;
}

/** The same for the layers in sight, from the outlines that the player has worked out. */
function playedAreas({ elements }, areas = new Map(), box = EVERYWHERE) {
  const pointsOf = ({ v }) => v.v.slice(0, v._length).flatMap((point) => [...point]);
  for (const element of elements.filter((each) => each?.isInRange)) {
    const clip = element.data.hasMask ? pointsOf(element.maskManager.viewData[0].prop) : [];
    if (element.elements) playedAreas(element, areas, clip.length === 8 ? [clip[0], clip[1], clip[4], clip[5]] : box);
    const [x, y] = element.finalTransform.mProp.v.props.slice(12);
    const rectangle = ([width, height]) => cornersOf(x - width / 2, y - height / 2, width, height);
    const outlines = (element.itemsData ?? []).flatMap(({ sh }) => sh ?? []);
    addTo(
      areas,
      element.data.nm,
      box,
      outlines.map((outline) => (outline.s ? rectangle(outline.s.v) : pointsOf(outline))),
    );
  }
  return areas;
}

describe.each(Object.entries(charts))('%s in lottie-web', (kind, chart) => {
  let file;
  const fileOf = () => (file ??= toLottie(chart, look));

  test('shows our pictures', async () => {
    const { pictureAt } = await play(fileOf());
    const last = file.op - 1;
    for (const frame of [0, 0.2, 0.45, 0.7, 0.9, 1].map((share) => Math.round(share * last))) {
      expect(difference(await pictureAt(frame), await ours(chart, frame / last)), `frame ${frame}`).toBeLessThan(0.005);
    }
  });

  // A morph has points and lines, and no areas.
  if (kind === 'morph') return;

  test('keeps each area within 0.5%, between frames too', async () => {
    const { player, seek } = await play(fileOf());
    const captured = captureChart(chart, { measure: measureIn(look.fontFamily) });
    let [checked, worst] = [0, 0];
    for (let i = 1; i <= 150; i++) {
      // Steps of the golden ratio never fall on a frame, nor on a time that the exporter sampled.
      const progress = (i * 0.6180339887) % 1;
      seek(progress * (file.op - 1));
      const played = playedAreas(player.renderer);
      for (const [name, area] of trueAreas(captured.at(progress))) {
        worst = Math.max(worst, Math.abs((played.get(name) ?? 0) - area) / Math.max(area, 100));
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(100);
    expect(worst).toBeLessThan(0.005);
  });
});

test.each(Object.entries(everyMark))('lottie-web draws %s', async (_, at) => {
  const chart = <Marks at={at} />;
  const { pictureAt } = await play(toLottie(chart, { ...look, fps: 10 }));
  for (const frame of [0, 3, 5, 8, 10]) {
    expect(difference(await pictureAt(frame), await ours(chart, frame / 10)), `frame ${frame}`).toBeLessThan(0.004);
  }
});

test('a jump stays a jump between frames', async () => {
  const at = (t) => [{ type: 'rect', key: 'a', x: t < 0.55 ? 0 : 160, y: 0, width: 40, height: 40, fill: '#000' }];
  const { pictureAt } = await play(toLottie(<Marks at={at} />, { fps: 10 }));
  for (const frame of [5.2, 5.49, 5.51, 5.8]) {
    expect(difference(await pictureAt(frame), await ours(<Marks at={at} />, frame / 10)), `frame ${frame}`).toBe(0);
  }
});

test("keeps padding, a dark background and the user's own marks, and rests on the last frame", async () => {
  const chart = tanks({
    children: ({ frame, y }) => <circle cx={60} cy={y(frame.liquids[0].rects[0].height)} r={20} />,
  });
  const options = { padding: 16, background: '#102030' };
  const { pictureAt } = await play(toLottie(chart, { ...look, ...options, fps: 4, hold: 500 }));
  expect(pixelAt(await pictureAt(0), 2, 2)).toEqual([0x10, 0x20, 0x30, 255]);
  for (const frame of [1, 3, 6]) {
    expect(difference(await pictureAt(frame), await ours(chart, frame / 4, options), 24)).toBeLessThan(0.008);
  }
});

test.each(['שלום עולם!', 'חיפה (2020) -7', 'Haifa חיפה', '-7'])('%s keeps its direction', async (text) => {
  const marks = ['start', 'middle', 'end'].map((anchor, i) => ({
    ...{ type: 'text', key: anchor, text, anchor, size: 22, fill: '#000' },
    ...{ x: 10 + 90 * i, y: 20 + 40 * i },
  }));
  const chart = <Marks at={() => marks} duration={0} />;
  const { pictureAt } = await play(toLottie(chart, look));
  expect(difference(await pictureAt(0), await ours(chart, 1))).toBeLessThan(0.005);
});

test('names the first family of a list that the browser has', () => {
  const { list } = toLottie(tanks({ title: 'T' }), { fontFamily: '"No Such Font", monospace' }).fonts;
  expect(list[0].fFamily).toBe('monospace');
});
