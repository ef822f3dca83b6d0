import { toHex } from '@aquanim/core/paint';
import { escapeXml, svgMarkup, type Attributes } from '@aquanim/engine/paint';
import type { ReactElement } from 'react';
import { portableHref } from '../job/images';
import { jobOf, progressOf } from '../job/job';
import type { Look } from '../job/look';
import { overlayOf, svgStart } from '../job/overlay';
import type { SvgOptions } from '../options';

/** Alpha goes in an attribute of its own, since drawing programs and office suites misread `#rrggbbaa`. */
function standalone(attributes: Attributes, look: Look): Attributes {
  const settled = { ...attributes };
  for (const name of ['fill', 'stroke']) {
    const css = attributes[name];
    if (typeof css !== 'string' || css === 'none') continue;
    const [r, g, b, alpha] = look.color(css);
    settled[name] = toHex([r, g, b, 1]);
    if (alpha < 1) settled[`${name}-opacity`] = Math.round(alpha * 1000) / 1000;
  }
  if (typeof attributes.href === 'string') settled.href = portableHref(attributes.href);
  return settled;
}

/**
 * Turns a mask's CSS polygon, which only browsers read, into a `clipPath`. Its id comes from its corners, so files
 * that are pasted into one page never disagree about an id.
 */
function withClipPath(attributes: Attributes, clipPaths: Map<string, string>): Attributes {
  const polygon = /^clip-path:polygon\(nonzero,(.*)\)/.exec(String(attributes.style))?.[1];
  if (polygon === undefined) return attributes;
  const points = polygon.replaceAll('px', '');
  const hash = [...points].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % (2 ** 47 - 115), 0);
  const id = `mask-${hash.toString(36)}`;
  clipPaths.set(id, `<clipPath id="${id}"><polygon points="${points}"/></clipPath>`);
  return { ...attributes, style: undefined, 'clip-path': `url(#${id})` };
}

/** One frame of a chart as a standalone SVG file, with its colours resolved. It needs no browser. */
export function toSvg(element: ReactElement, options: SvgOptions = {}): string {
  const job = jobOf(element, options);
  const { captured, look, width, height, padding } = job;
  const progress = progressOf(job, options);
  const clipPaths = new Map<string, string>();
  const adjust = (attributes: Attributes) => withClipPath(standalone(attributes, look), clipPaths);
  const fill = toHex(look.background);
  const background =
    look.background[3] > 0 ? svgMarkup([{ type: 'rect', key: '', x: 0, y: 0, width, height, fill }], { adjust }) : '';
  const chart = svgMarkup(captured.at(progress), { adjust }) + overlayOf(job, progress);
  const placed = padding
    ? `<svg x="${padding}" y="${padding}" width="${captured.width}" height="${captured.height}">${chart}</svg>`
    : chart;
  // The summary tells of the newest data, which only the last frame is sure to show.
  const summary = progress === 1 || captured.duration === 0 ? `<desc>${escapeXml(captured.summary)}</desc>` : '';
  const start = `${svgStart(job, width, height, chart)} direction="ltr" role="img">`;
  return `${start}<title>${escapeXml(captured.name)}</title>${summary}${[...clipPaths.values()].join('')}${background}${placed}</svg>`;
}
