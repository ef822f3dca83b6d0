import type { Mark } from '@aquanim/core/marks';
import { drawMarks } from './canvas-marks';
import type { PageTheme } from './page-theme';
import { recorder, replay, type Order } from './replay';

/** A new canvas costs several frames' time, so a picture must have kept its size and font for this many. */
const STEADY_FRAMES = 12;
/** A worker with no canvas for this long is ended. */
const IDLE_MS = 10_000;
const SAMPLE = 'Hamburgefonstiv 1,234.5';

/** One worker serves every chart on the page. */
let worker: Worker | undefined;
let tape: ReturnType<typeof recorder> | undefined;
let hasFailed = false;
let lastId = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
/** For each canvas, what hears how wide the worker writes the sample. */
const listeners = new Map<number, (width: number) => void>();

function stop(): void {
  worker?.terminate();
  worker = undefined;
}

function start(names: readonly string[]): Worker {
  const url = URL.createObjectURL(new Blob([`(${replay})(${JSON.stringify(names)})`], { type: 'text/javascript' }));
  setTimeout(() => URL.revokeObjectURL(url), IDLE_MS);
  const started = new Worker(url);
  started.onmessage = ({ data: [id, width] }: MessageEvent<number[]>) => listeners.get(id)?.(width);
  started.onerror = (event) => {
    event.preventDefault();
    hasFailed = true;
  };
  return started;
}

/** A worker has the system's fonts, and not those that the page brings. */
function isWebFont(families: string, { fonts }: Document): boolean {
  const plain = (name: string): string => name.replace(/["']/g, '').trim().toLowerCase();
  const names = families.split(',').map(plain);
  return [...fonts].some(({ family }) => names.includes(plain(family)));
}

/** Has a worker paint marks, by the canvas painter's own calls. Its canvas stays clear until it has a picture. */
export class WorkerCanvas {
  #id = 0;
  #canvas?: HTMLCanvasElement;
  #setting = '';
  #frames = 0;
  #isReady = false;

  constructor(private sibling: Element) {}

  paint(marks: readonly Mark[], width: number, height: number, theme: PageTheme): boolean {
    const page = this.sibling.ownerDocument;
    const { density, fontFamily } = theme;
    const setting = `${width} ${height} ${density} ${fontFamily} ${page.fonts.size}`;
    if (hasFailed || setting !== this.#setting) this.release();
    this.#setting = setting;
    const isFirst = ++this.#frames === STEADY_FRAMES && !isWebFont(fontFamily, page);
    if (!isFirst && !this.#canvas) return false;
    try {
      const { context, names, take } = (tape ??= recorder());
      const [across, down] = [width, height].map((length) => Math.round(length * density));
      const canvas = isFirst ? this.#open(across, down, theme.measure(SAMPLE, 20)) : undefined;
      context.setTransform(across / width, 0, 0, down / height, 0, 0);
      context.miterLimit = 4;
      context.clearRect(0, 0, width, height);
      drawMarks(context, marks, theme);
      const order: Order = { id: this.#id, canvas, calls: take() };
      if (!this.#isReady) order.sample = [`400 20px ${fontFamily}`, SAMPLE];
      (worker ??= start(names)).postMessage(order, canvas ? [canvas] : []);
    } catch {
      hasFailed = true;
      this.release();
    }
    if (this.#isReady) this.#canvas!.style.opacity &&= '';
    return this.#isReady;
  }

  release(): void {
    this.#frames = 0;
    this.#close();
  }

  #open(width: number, height: number, sampleWidth: number): OffscreenCanvas {
    clearTimeout(timer);
    const canvas = (this.#canvas = this.sibling.ownerDocument.createElement('canvas'));
    Object.assign(canvas, { width, height, ariaHidden: 'true' });
    canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%;opacity:0';
    this.sibling.after(canvas);
    listeners.set((this.#id = ++lastId), (written) => {
      if (Math.abs(written - sampleWidth) < 0.1) this.#isReady = true;
      else this.#close();
    });
    return canvas.transferControlToOffscreen();
  }

  #close(): void {
    if (!listeners.delete(this.#id)) return;
    this.#canvas!.remove();
    this.#canvas = undefined;
    this.#isReady = false;
    worker?.postMessage({ id: this.#id });
    if (listeners.size === 0) timer = setTimeout(stop, IDLE_MS);
  }
}
