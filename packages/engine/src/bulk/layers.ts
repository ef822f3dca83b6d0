import type { Batch } from './batch';
import type { Scene } from './bulk';
import type { Layer } from './rasteriser';

const MOST_CACHED = 5000;

const known = /* @__PURE__ */ new Map<string, [bgr: number, alpha: number]>();
let probe: OffscreenCanvasRenderingContext2D | undefined;

/** Only a canvas can read every colour that a canvas can draw. */
function channelsOf(color: string): [bgr: number, alpha: number] {
  if (!known.has(color)) {
    if (known.size > MOST_CACHED) known.clear();
    probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    probe.clearRect(0, 0, 1, 1);
    probe.fillStyle = '#000';
    probe.fillStyle = color;
    probe.fillRect(0, 0, 1, 1);
    const [r, g, b, alpha] = probe.getImageData(0, 0, 1, 1).data;
    known.set(color, [r | (g << 8) | (b << 16), alpha / 255]);
  }
  return known.get(color)!;
}

export function layerOf(
  { points, starts, pens, penOf, sizes, opacities }: Batch,
  { width, height, theme }: Scene,
): Layer {
  const scale = theme.density;
  const [across, down] = [width, height].map((size) => Math.max(Math.round(size * scale), 1));
  const numbers = new Float64Array(5 * pens.length);
  pens.forEach(({ color, size, opacity, isOpen }, i) =>
    numbers.set([...channelsOf(theme.color(color)), size, opacity, isOpen ? 1 : 0], 5 * i),
  );
  return { width: across, height: down, scale, pens: numbers, points, starts, penOf, sizes, opacities };
}

function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !Object.is(a[i], b[i])) return false;
  return true;
}

export function sameLayer(a: Layer, b: Layer | undefined): boolean {
  return Object.entries(a).every(([key, value]) => {
    const other = b?.[key as keyof Layer];
    return value === other || (typeof value === 'object' && typeof other === 'object' && sameNumbers(value, other));
  });
}
