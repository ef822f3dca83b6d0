import { NETWORK_TOOLS } from '@aquanim/core/network';
import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { CaptureContext, capturedOf, type Capture, type CapturedChart } from './capture';

/** Renders an element once, with no page, and returns its chart. Throws the chart's error, or for several charts. */
export function captureChart(element: ReactElement, options: Omit<Capture, 'read' | 'tools' | 'receive'> = {}): CapturedChart {
  const taken: (CapturedChart | Error)[] = [];
  const capture: Capture = { ...options, read: capturedOf, tools: NETWORK_TOOLS, receive: (captured) => void taken.push(captured) };
  renderToStaticMarkup(<CaptureContext.Provider value={capture}>{element}</CaptureContext.Provider>);
  const captured = taken.find((placed) => placed instanceof Error) ?? taken[0];
  if (!captured) throw new TypeError('element must be an aquanim chart, or a component that renders one');
  if (captured instanceof Error) throw captured;
  if (taken.length > 1) throw new RangeError(`element renders ${taken.length} charts. Give one chart at a time`);
  return captured;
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
export function overlayMarkup(captured: CapturedChart, progress: number): string {
  if (!captured.overlay) return '';
  const markup = renderToStaticMarkup(<svg>{captured.overlay(progress)}</svg>);
  // React 19 puts what belongs in a page's head, such as a picture's preload link, before the root.
  return asXml(markup.slice(markup.indexOf('<svg>') + '<svg>'.length, markup.lastIndexOf('</svg>')));
}
