import { refuse } from '@aquanim/core/input';
import { resolveColor, toHex } from '@aquanim/core/paint';
import { captureChart, overlayMarkup } from '@aquanim/engine/capture';
import { escapeXml, svgMarkup, type Attributes } from '@aquanim/engine/paint';
import type { ReactElement } from 'react';

/** The options of `renderFrames`. */
export interface RenderFramesOptions {
  /** How many steps to cut the transition into, up to 10,000. 4 by default. */
  steps?: number;
}

const MOST_STEPS = 10_000;
const MOST_CHARACTERS = 100_000_000;
const LIGHT_PAGE = { text: '#000', background: '#fff' };

/** The theme's colours as short hexadecimal ones. A user's own variables stay as they were written. */
function shortColor(color: Attributes[string]): Attributes[string] {
  const rgba = typeof color === 'string' ? resolveColor(color, LIGHT_PAGE) : undefined;
  return rgba ? toHex(rgba) : color;
}

const adjust = (attributes: Attributes): Attributes => ({
  ...attributes,
  fill: shortColor(attributes.fill),
  stroke: shortColor(attributes.stroke),
});

/**
 * A chart's transition as `steps + 1` SVG strings, at progress 0, 1 / steps, ... 1. They need no DOM, and are the
 * same on every machine, in every locale and time zone. Throws the error that the chart would show.
 */
export function renderFrames(element: ReactElement, { steps = 4 }: RenderFramesOptions = {}): string[] {
  if (!Number.isInteger(steps) || steps < 1) refuse('steps', 'a whole number, 1 or more', steps);
  if (steps > MOST_STEPS) refuse('steps', `at most ${MOST_STEPS}`, steps);
  const captured = captureChart(element);
  const { width, height, name } = captured;
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" aria-label="${escapeXml(name)}">`;
  let length = 0;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const overlay = overlayMarkup(captured, step / steps);
    const marks = svgMarkup(captured.at(step / steps), { adjust, indent: '  ' });
    // Joining makes one flat string, where adding would keep every piece alive.
    const frame = [open, marks, overlay && `\n  ${overlay}`, '\n</svg>'].join('');
    length += frame.length;
    const most = Math.floor((MOST_CHARACTERS * (step + 1)) / length) - 1;
    if (steps > Math.max(most, 1)) refuse('steps', `at most ${Math.max(most, 1)} for 100 MB of this chart`, steps);
    return frame;
  });
}
