import { fromWindow, type Point } from '../page/page';

export const isOnButton = ({ target }: Event): boolean => (target as Element).tagName === 'BUTTON';

/** Where an event is, in the pixels of a layout that is enlarged by `zoom`. */
export function pointIn(picture: HTMLElement, event: MouseEvent, zoom = 1): Point {
  const { x, y } = fromWindow(picture, event);
  return { x: x / zoom, y: y / zoom };
}
