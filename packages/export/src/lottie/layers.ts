import { BASELINE_SHIFT, DASH, HALO_WIDTH, type Mark } from '@aquanim/core/marks';
import { portableHref } from '../job/images';
import type { Look } from '../job/look';
import { COLOR, round, rounded, type Values } from './gauge';
import { lettered } from './lettering';
import { rgbOf } from './pose';
import { fixed, path, scalar, vector } from './property';
import type { Stack, Stint } from './stack';
import type { Key } from './track';

/** What the layers of one file share, and add to. */
export interface Library {
  look: Look;
  /** The size of every composition. */
  width: number;
  height: number;
  /** The frame at which the file ends. */
  end: number;
  assets: object[];
  /** The pictures among the assets, by address. */
  pictures: Map<string, { id: string; w: number; h: number }>;
  /** The font weights in use. */
  weights: Set<number>;
}

type Keys = Partial<Record<string, Key[]>>;

const LAYER = { composition: 0, image: 2, shape: 4, text: 5 };
const JOINT = { sharp: 1, round: 2 };
const JUSTIFY = { start: 0, end: 1, middle: 2 };

export const fontName = (weight: number): string => `chart-${weight}`;

/** x and y are keyed apart, since a bar grows at one pace and changes rows at another. */
function transform({ x, y, angle, opacity }: Keys): object {
  const place = x?.length === 1 && y?.length === 1 ? [x[0].values[0], y[0].values[0], 0] : x ? undefined : [0, 0, 0];
  return {
    a: fixed([0, 0, 0]),
    p: place ? fixed(place) : { s: true, x: scalar(x), y: scalar(y) },
    s: fixed([100, 100, 100]),
    r: scalar(angle),
    o: opacity ? scalar(opacity) : fixed(100),
  };
}

/** A shape layer paints each outline with the styles that follow it, the first on top. */
function shapes(mark: Mark, keys: Keys): object[] {
  const color = (colorKeys: Key[]) => vector(colorKeys, ([r = 0, g = 0, b = 0]) => [r, g, b, 1]);
  const items: object[] = Object.keys(keys)
    .filter((name) => name.startsWith('path '))
    .map((name) => ({ ty: 'sh', ks: path(keys[name]!, mark.type === 'shape') }));
  if (keys.size) {
    items.push({ ty: 'rc', d: 1, p: fixed([0, 0]), s: vector(keys.size, (size) => size), r: scalar(keys.radius) });
  }
  if (keys.stroke) {
    const dashes = [...DASH, 0].map((length, i) => ({ n: 'dgo'[i], nm: 'dgo'[i], v: fixed(length) }));
    const joint = 'round' in mark && mark.round ? JOINT.round : JOINT.sharp;
    const line = {
      w: scalar(keys.strokeWidth),
      lc: joint,
      lj: joint,
      ml: 4,
      ...('dashed' in mark && mark.dashed && { d: dashes }),
    };
    items.push({ ty: 'st', c: color(keys.stroke), o: scalar(keys.strokeOpacity), ...line });
  }
  if (keys.fill) items.push({ ty: 'fl', c: color(keys.fill), o: scalar(keys.fillOpacity), r: 1 });
  return items;
}

/** Players paint a text's stroke over its fill, so a halo is a second text, behind the first. */
function textLayers({ texts }: Stint, keys: Keys, { look, weights }: Library): object[] {
  const layer = (part: 'fill' | 'halo', opacity: Key[] | undefined) => {
    const shown = texts.filter(({ mark }) => mark[part]);
    const documents = shown.map(({ time, mark }) => {
      const { text, size, weight = 400, anchor = 'start' } = mark;
      const color = rounded(COLOR, rgbOf(look, mark[part]!));
      weights.add(weight);
      const font = { f: fontName(weight), s: round(size, 2), j: JUSTIFY[anchor], tr: 0, lh: Math.ceil(size) };
      const outline = part === 'halo' && { sc: color, sw: HALO_WIDTH };
      return { t: time, s: { t: lettered(text), ...font, fc: color, ...outline } };
    });
    // The anchor is the text's middle, about which it turns.
    const shifts = shown.map(({ time, mark }): Key => ({ time, way: 'hold', values: [-BASELINE_SHIFT * mark.size] }));
    const changes = shifts.filter(({ values }, i) => values[0] !== shifts[i - 1]?.values[0]);
    const ks = { ...transform({ ...keys, opacity }), a: vector(changes, ([shift]) => [0, round(shift, 2), 0]) };
    return { ty: LAYER.text, ks, t: { d: { k: documents }, p: {}, m: { g: 1, a: fixed([0, 0]) }, a: [] } };
  };
  return [...(keys.haloOpacity ? [layer('halo', keys.haloOpacity)] : []), layer('fill', keys.opacity)];
}

/** A picture's own size is unknown without a browser, so its asset takes that of its box, and is fitted inside. */
function imageLayer(href: string, keys: Keys, { assets, pictures }: Library): object {
  const sizes = keys.size!;
  if (!pictures.has(href)) {
    const [w, h] = [0, 1].map((side) => Math.ceil(sizes.reduce((most, key) => Math.max(most, key.values[side]), 1)));
    const address = portableHref(href);
    const isEmbedded = address.startsWith('data:');
    const asset = { id: `image ${assets.length}`, w, h, u: '', p: address, e: isEmbedded ? 1 : 0, pr: 'xMidYMid meet' };
    pictures.set(href, asset);
    assets.push(asset);
  }
  const { id, w, h } = pictures.get(href)!;
  const scale = ([width, height]: Values) => round(100 * Math.min(width / w, height / h), 2);
  const s = vector(sizes, (size) => [scale(size), scale(size), 100]);
  return { ty: LAYER.image, refId: id, ks: { ...transform(keys), a: fixed([w / 2, h / 2, 0]), s } };
}

/** A layer that shows other layers, cut to the chart's size and moved by `offset`. */
export function composition(layers: object[], { assets, width, height }: Library, offset = 0): object {
  const id = `group ${assets.length}`;
  assets.push({ id, layers });
  const ks = { ...transform({}), p: fixed([offset, offset, 0]) };
  return { ty: LAYER.composition, refId: id, w: width, h: height, ks };
}

function contentOf(stint: Stint, library: Library): object[] {
  const { mark, tracks, inside } = stint;
  const keys: Keys = Object.fromEntries([...tracks].map(([name, track]) => [name, track.finish()]));
  if (mark.type === 'text') return textLayers(stint, keys, library);
  if (mark.type === 'image') return [imageLayer(mark.href, keys, library)];
  if (!inside) return [{ ty: LAYER.shape, ks: transform(keys), shapes: shapes(mark, keys) }];
  const mask = { mode: 'a', inv: false, pt: path(keys.window!, true), o: fixed(100), x: fixed(0) };
  return [{ ...composition(layersOf(inside, library), library), hasMask: true, masksProperties: [mask] }];
}

/** A stack as Lottie layers, which are listed from the front to the back. */
export function layersOf({ stints }: Stack, library: Library): object[] {
  const layers = stints.flatMap((stint) => {
    const { mark, start, end = library.end } = stint;
    const nm = `${mark.role ?? mark.type} ${mark.key}`.trim();
    return contentOf(stint, library).map((content) => ({ nm, ip: start, op: end, st: 0, ...content }));
  });
  return layers.reverse();
}
