import { rasteriser, type Layer } from './rasteriser';

type Receive = (pictures: ImageBitmap[] | undefined) => void;

/** A thread with no work for this long is ended, and its memory with it. */
const IDLE_MS = 10_000;
/** Work waits so long for a thread to start, and is then done here. */
const START_MS = 300;

/** One worker serves every chart on the page, in turn. */
let worker: Worker | undefined;
let state: 'off' | 'starting' | 'ready' | 'failed' = 'off';
let timer: ReturnType<typeof setTimeout> | undefined;
let drawHere: ReturnType<typeof rasteriser> | undefined;
const queue: Receive[] = [];
/** Work that waits for the worker to start, while that may still be soon. */
let held: [readonly Layer[], Receive][] | undefined;

function handOn(): void {
  const work = held ?? [];
  held = undefined;
  for (const [layers, receive] of work) if (!drawApart(layers, receive)) receive(undefined);
}

function stop(next: typeof state): void {
  worker?.terminate();
  worker = undefined;
  state = next;
  for (const receive of queue.splice(0)) receive(undefined);
  handOn();
}

function stopWhenIdle(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    drawHere = undefined;
    if (state === 'ready' && queue.length === 0) stop('off');
  }, IDLE_MS);
}

/** The worker is made from text, so that no bundler need know of it. It gets no work until it has said that it runs. */
function start(): void {
  state = 'starting';
  held = [];
  setTimeout(handOn, START_MS);
  const source = `const draw=(${rasteriser})();onmessage=({data})=>{const p=data.map(draw);postMessage(p,p)};postMessage(0)`;
  let url = '';
  try {
    worker = new Worker((url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))));
  } catch {
    return stop('failed');
  }
  worker.onmessage = ({ data }: MessageEvent<ImageBitmap[] | 0>) => {
    stopWhenIdle();
    if (data) return queue.shift()?.(data);
    state = 'ready';
    URL.revokeObjectURL(url);
    handOn();
  };
  worker.onerror = worker.onmessageerror = (event: Event) => {
    event.preventDefault();
    stop('failed');
  };
}

/** Draws layers on this thread. */
export function drawNow(layers: readonly Layer[]): ImageBitmap[] {
  stopWhenIdle();
  return layers.map((drawHere ??= rasteriser()));
}

/** Has the worker draw layers. False if it cannot. `receive` gets nothing if it fails meanwhile. */
export function drawApart(layers: readonly Layer[], receive: Receive): boolean {
  if (state === 'off') start();
  if (state !== 'ready') return Boolean(held?.push([layers, receive]));
  worker!.postMessage(layers);
  queue.push(receive);
  return true;
}
