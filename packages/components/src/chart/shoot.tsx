import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { CameraContext, filmOf, type Camera, type Film } from './film';

/** Renders an element once, with no page, and returns its chart's film. Throws the chart's error, or for several charts. */
export function shoot(element: ReactElement, options: Omit<Camera, 'film' | 'take'> = {}): Film {
  const taken: (Film | Error)[] = [];
  const camera: Camera = { ...options, film: filmOf, take: (film) => void taken.push(film) };
  renderToStaticMarkup(<CameraContext.Provider value={camera}>{element}</CameraContext.Provider>);
  const film = taken.find((shot) => shot instanceof Error) ?? taken[0];
  if (!film) throw new TypeError('element must be an aquanim chart, or a component that renders one');
  if (film instanceof Error) throw film;
  if (taken.length > 1) throw new RangeError(`element renders ${taken.length} charts. Give one chart at a time`);
  return film;
}

const NAMESPACES: Partial<Record<string, string>> = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};
// React closes every element and escapes brackets in text and in values, so this matches only real tags.
const TAG = /<(\/?)([a-z][\w:.-]*)([^>]*)>/gi;

/** React writes HTML, which infers namespaces and allows a bare ampersand in a `style` element. XML does neither. */
function asXml(markup: string): string {
  const open: string[] = [];
  return markup.replace(/&(?!#?\w+;)/g, '&amp;').replace(TAG, (tag, slash: string, name: string, rest: string) => {
    const namespace = NAMESPACES[name] ?? (open.at(-1) === 'foreignObject' && 'http://www.w3.org/1999/xhtml');
    const isForeign = open.includes('foreignObject');
    if (slash) open.pop();
    else if (!rest.endsWith('/')) open.push(name);
    return !slash && isForeign && namespace && !rest.includes(' xmlns=')
      ? `<${name} xmlns="${namespace}"${rest}>`
      : tag;
  });
}

/** The user's own marks over a frame as SVG text, without the `svg` element around them. */
export function overlayMarkup(film: Film, progress: number): string {
  if (!film.overlay) return '';
  const markup = renderToStaticMarkup(<svg>{film.overlay(progress)}</svg>);
  // React 19 puts what belongs in a page's head, such as a picture's preload link, before the root.
  return asXml(markup.slice(markup.indexOf('<svg>') + '<svg>'.length, markup.lastIndexOf('</svg>')));
}
