import type { Mark } from '@aquanim/core/marks';
import { later } from '../page/later';
import type { PageTheme } from './page-theme';

/** Paints a moving picture off the main thread, a frame or two behind the page. */
export interface PainterApart {
  /** False while it shows nothing, so that the caller must paint. */
  paint(marks: readonly Mark[], width: number, height: number, theme: PageTheme): boolean;
  /** Takes its picture off the page until it paints again. */
  release(): void;
}

const fetchPainter = /* @__PURE__ */ later(() => import('./worker-canvas'));

/** A painter that lies over `sibling`, once its code has come. If that never does, the canvas painter goes on. */
export function paintApart(sibling: Element): PainterApart | undefined {
  const code = fetchPainter();
  return code && new code.WorkerCanvas(sibling);
}
