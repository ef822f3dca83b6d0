import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { CameraContext, filmOf, type Camera, type Film } from './film';

/** Renders an element once, with no page, and returns its chart's film. Throws the chart's error, if it has one. */
export function shoot(element: ReactElement, options: Omit<Camera, 'film' | 'take'> = {}): Film {
  const taken: (Film | Error)[] = [];
  const camera: Camera = { ...options, film: filmOf, take: (film) => void taken.push(film) };
  renderToStaticMarkup(<CameraContext.Provider value={camera}>{element}</CameraContext.Provider>);
  const [film] = taken;
  if (!film) throw new TypeError('element must be an aquanim chart, or a component that renders one');
  if (film instanceof Error) throw film;
  return film;
}

/** The user's own marks over a frame as SVG text, without the `svg` element around them. */
export function overlayMarkup(film: Film, progress: number): string {
  return film.overlay
    ? renderToStaticMarkup(<svg>{film.overlay(progress)}</svg>).slice('<svg>'.length, -'</svg>'.length)
    : '';
}
