import { flushSync } from 'react-dom';
import { windowOf } from './page';

/** About the pixels across a sheet of A4 or Letter, inside its margins. */
const PAPER_WIDTH = 700;

/** Tells an element's size now, whenever it changes, and on paper. A hidden element keeps the size that it had. */
export function watchSize(element: HTMLElement, onSize: (size: { width: number; height: number }) => void): () => void {
  const view = windowOf(element);
  const measure = (most = Infinity): void => {
    const { clientWidth: width, clientHeight: height } = element;
    if (width && height) onSize({ width: Math.min(width, most), height });
  };
  measure();
  const observer = view.ResizeObserver && new view.ResizeObserver(() => measure());
  observer?.observe(element);
  // No observer runs while a page prints. Chromium tells of the paper's layout; elsewhere its width is a guess.
  const paper = view.matchMedia?.('print');
  const onPrint = ({ type }: Event): void => flushSync(() => measure(type === 'beforeprint' ? PAPER_WIDTH : Infinity));
  const listen = (verb: 'addEventListener' | 'removeEventListener'): void => {
    paper?.[verb]?.('change', onPrint);
    for (const type of ['beforeprint', 'afterprint']) view[verb](type, onPrint);
  };
  listen('addEventListener');
  return () => {
    observer?.disconnect();
    listen('removeEventListener');
  };
}
