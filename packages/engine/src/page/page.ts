export interface Point {
  x: number;
  y: number;
}

/** The window that an element is in, which for a portal into a frame or a pop-up is not ours. */
export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView ?? window;

/** Whether the focus is in an element, in whichever document or shadow tree that is. */
export const hasFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement);

/** From a picture's pixels to its window's, through whatever transforms lie between. */
function matrixOf(picture: HTMLElement): Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number> {
  // Not every browser puts CSS transforms into this matrix, so it is trusted only where it shows a turn or a flip.
  const matrix = picture.querySelector('svg')?.getScreenCTM?.();
  if (matrix && (matrix.b || matrix.c || matrix.a < 0 || matrix.d < 0)) return matrix;
  const { left, top, width, height } = picture.getBoundingClientRect();
  const scale = (shown: number, own: number): number => (own && shown / own) || 1;
  return { a: scale(width, picture.offsetWidth), b: 0, c: 0, d: scale(height, picture.offsetHeight), e: left, f: top };
}

export function toWindow(picture: HTMLElement, { x, y }: Point): Point {
  const { a, b, c, d, e, f } = matrixOf(picture);
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function fromWindow(picture: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { a, b, c, d, e, f } = matrixOf(picture);
  const [x, y, area] = [clientX - e || 0, clientY - f || 0, a * d - b * c];
  return { x: (d * x - c * y) / area, y: (a * y - b * x) / area };
}

/** A strict content security policy ignores the style attributes in a server's markup, but lets a script set them. */
export function restoreStyles(root: HTMLElement): void {
  if (root.style.length > 0) return;
  for (const element of [root, ...root.querySelectorAll<HTMLElement>('[style]')]) {
    if (element.style.length === 0) element.style.cssText = element.getAttribute('style') ?? '';
  }
}

/** The `data-` and `aria-` attributes among a component's props, for its root element. */
export const attributesIn = (props: object): object =>
  Object.fromEntries(Object.entries(props).filter(([name]) => /^(data|aria)-/.test(name)));
