/** One frame's calls on a context, flat: the member's place among the names, how many values follow, and those. */
export type Calls = unknown[];

export interface Order {
  id: number;
  /** Comes with the first frame. */
  canvas?: OffscreenCanvas;
  /** With none, the canvas is forgotten. */
  calls?: Calls;
  /** A font and a text. Once the first frame is on the canvas, the answer is `[id, width]`. */
  sample?: [font: string, text: string];
}

/** A context that draws nothing and notes each call. `take` gives those since the last time. */
export function recorder(): { context: OffscreenCanvasRenderingContext2D; names: string[]; take(): Calls } {
  const real = new OffscreenCanvas(1, 1).getContext('2d')!;
  // The painter has its colours parsed by reading this one back.
  const names = Object.keys(Object.getPrototypeOf(real) as object).filter((name) => name !== 'shadowColor');
  let calls: Calls = [];
  const members = names.map((name, i): [string, PropertyDescriptor] => [
    name,
    typeof real[name as 'fill'] === 'function'
      ? { value: (...values: unknown[]) => calls.push(i, values.length, ...values) }
      : { set: (value: unknown) => calls.push(i, -1, value) },
  ]);
  const context = Object.create(null, {
    ...Object.fromEntries(members),
    shadowColor: { get: () => real.shadowColor, set: (color: string) => (real.shadowColor = color) },
  }) as OffscreenCanvasRenderingContext2D;
  return { context, names, take: () => [calls, (calls = [])][0] };
}

/** The worker's whole program. It is sent as text, so it may use nothing from outside itself. */
export function replay(names: readonly string[]): void {
  const screens = new Map<number, { context: OffscreenCanvasRenderingContext2D; queue: Order[] }>();
  let isRunning = false;
  function run(): void {
    isRunning = false;
    screens.forEach(({ context, queue }) => {
      const order = queue.shift();
      if (!order) return;
      isRunning = true;
      const calls = order.calls!;
      const members = context as unknown as Record<string, unknown>;
      for (let i = 0; i < calls.length;) {
        const name = names[calls[i++] as number];
        const count = calls[i++] as number;
        if (count < 0) members[name] = calls[i++];
        else Reflect.apply(members[name] as () => void, context, calls.slice(i, (i += count)));
      }
      if (!order.sample) return;
      context.font = order.sample[0];
      const answer = [order.id, context.measureText(order.sample[1]).width];
      requestAnimationFrame(() => postMessage(answer));
    });
    if (isRunning) requestAnimationFrame(run);
  }
  onmessage = ({ data }: MessageEvent<Order>) => {
    if (!data.calls) return void screens.delete(data.id);
    if (data.canvas) screens.set(data.id, { context: data.canvas.getContext('2d')!, queue: [] });
    const { queue } = screens.get(data.id)!;
    // Both threads wake at once, so a frame may come just before this thread draws or just after. With room for two, none is lost.
    if (queue.push(data) > 2) queue.shift();
    if (!isRunning) requestAnimationFrame(run);
    isRunning = true;
  };
}
