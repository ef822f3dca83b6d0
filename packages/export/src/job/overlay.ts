import { toHex } from '@aquanim/core/paint';
import { overlayMarkup } from '@aquanim/engine/capture';
import { escapeXml } from '@aquanim/engine/paint';
import type { Job } from './job';

// React escapes every quote in text and in values, so these match only real attributes.
const PAINT_ATTRIBUTE = /( (?:fill|stroke|color|stop-color|flood-color)=")([^"]+)/g;
const STYLE_ATTRIBUTE = / style="[^"]*"/g;
const PAINT_PROPERTY = /([";](?:fill|stroke|color|stop-color|flood-color):)([^";]+)/g;
const NOT_A_COLOR = /^\s*(none|inherit|initial|unset|context-|url\()/;
const NOT_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** The user's own SVG elements over a frame, with their colours resolved. Empty if there are none. */
export function overlayOf({ captured, look }: Job, progress: number): string {
  const resolve = (whole: string, start: string, paint: string) =>
    NOT_A_COLOR.test(paint) ? whole : start + toHex(look.color(paint));
  return overlayMarkup(captured, progress)
    .replace(PAINT_ATTRIBUTE, resolve)
    .replace(STYLE_ATTRIBUTE, (style) => style.replace(PAINT_PROPERTY, resolve))
    .replace(NOT_XML, ' ');
}

/** The start tag of an SVG file, without its closing bracket. */
export function svgStart({ look }: Job, width: number, height: number, markup: string): string {
  const xlink = markup.includes(' xlink:') ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : '';
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg"${xlink} ${size} font-family="${escapeXml(look.fontFamily)}"`;
}

/** An overlay as a picture of the chart's size, for the formats that cannot hold SVG elements. */
export function overlayUrl(job: Job, markup: string): string {
  const svg = `${svgStart(job, job.captured.width, job.captured.height, markup)}>${markup}</svg>`;
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}
