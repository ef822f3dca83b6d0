import { BASELINE_SHIFT, DASH, HALO_WIDTH, type Mark, type Points } from '@aquanim/core/marks';
import { directionOf } from '../text/direction';

export type Attributes = Record<string, string | number | undefined>;

const round = (value: number): number => Math.round(value * 100) / 100 || 0;

function pathData(paths: readonly Points[], ending: string): string {
  let data = '';
  for (const points of paths) {
    if (points.length < 4) continue;
    let lastX = round(points[0]);
    let lastY = round(points[1]);
    data += `M${lastX} ${lastY}`;
    for (let i = 2; i < points.length; i += 2) {
      const x = round(points[i]);
      const y = round(points[i + 1]);
      if (x !== lastX) data += y === lastY ? `H${x}` : `L${x} ${y}`;
      else if (y !== lastY) data += `V${y}`;
      lastX = x;
      lastY = y;
    }
    data += ending;
  }
  return data;
}

function setBox(attributes: Attributes, box: { x: number; y: number; width: number; height: number }): void {
  attributes.x = round(box.x);
  attributes.y = round(box.y);
  attributes.width = Math.max(round(box.width), 0);
  attributes.height = Math.max(round(box.height), 0);
}

/** The SVG element that draws a mark. A nested `svg` clips to a rectangle with no need of an id. */
export function tagOf(mark: Mark): string {
  if (mark.type === 'group') return mark.clip ? 'svg' : 'g';
  return mark.type === 'shape' || mark.type === 'line' ? 'path' : mark.type;
}

/** That element's attributes. Those that are undefined are not written. */
export function attributesOf(mark: Mark): Attributes {
  const { role, opacity = 1 } = mark;
  const attributes: Attributes = {};
  if (role === 'liquid' || role === 'bar' || role === 'mark' || role === 'line' || role === 'node')
    attributes[`data-${role}`] = mark.key;
  if (mark.type === 'group') {
    if (mark.clip) {
      setBox(attributes, mark.clip);
      attributes.viewBox = `${attributes.x} ${attributes.y} ${attributes.width} ${attributes.height}`;
      // Page styles for icons often size every svg, nested ones too.
      attributes.style = `overflow:hidden;width:${attributes.width}px;height:${attributes.height}px`;
    } else if (mark.mask) {
      const corners = Array.from(mark.mask, (value, i) => `${i % 2 ? ' ' : ','}${round(value)}px`).join('');
      attributes.style = `clip-path:polygon(nonzero${corners}) view-box`;
    }
  } else if (mark.type === 'image') {
    setBox(attributes, mark);
    attributes.href = mark.href;
  } else if (mark.type === 'text') {
    const x = (attributes.x = round(mark.x));
    const y = round(mark.y);
    attributes.y = round(y + BASELINE_SHIFT * mark.size);
    attributes['font-size'] = round(mark.size);
    attributes['font-weight'] = mark.weight;
    attributes['text-anchor'] = mark.anchor;
    if (directionOf(mark.text) === 'rtl') {
      attributes.direction = 'rtl';
      attributes['unicode-bidi'] = 'embed';
      if (mark.anchor !== 'middle') attributes['text-anchor'] = mark.anchor === 'end' ? 'start' : 'end';
    }
    attributes.fill = mark.fill;
    if (mark.angle) attributes.transform = `rotate(${round(mark.angle)} ${x} ${y})`;
    if (mark.tabular) attributes.style = 'font-variant-numeric:tabular-nums';
    if (mark.halo) {
      attributes.stroke = mark.halo;
      attributes['stroke-width'] = HALO_WIDTH;
      attributes['stroke-linejoin'] = 'round';
      attributes['paint-order'] = 'stroke';
    }
  } else {
    if (mark.type === 'rect') {
      setBox(attributes, mark);
      if (mark.radius) attributes.rx = round(Math.max(Math.min(mark.radius, mark.width / 2, mark.height / 2), 0));
    } else {
      attributes.d = pathData(mark.paths, mark.type === 'shape' ? 'Z' : '');
    }
    attributes.fill = (mark.type !== 'line' && mark.fill) || 'none';
    if (mark.stroke) {
      attributes.stroke = mark.stroke;
      if (mark.strokeWidth !== undefined) attributes['stroke-width'] = round(mark.strokeWidth);
      if (mark.round) attributes['stroke-linecap'] = attributes['stroke-linejoin'] = 'round';
      if (mark.dashed) attributes['stroke-dasharray'] = DASH.join(' ');
    }
  }
  if (opacity < 1) attributes.opacity = round(opacity);
  return attributes;
}

/** Whether a mark leaves any ink. Painters leave out those that do not. */
export function isVisible(mark: Mark): boolean {
  return (mark.opacity ?? 1) >= 0.005 && (mark.type !== 'text' || mark.text !== '');
}
