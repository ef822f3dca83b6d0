import type { Measure } from '@aquanim/components/chart/drawing';
import type { Film } from '@aquanim/components/chart/film';
import { shoot } from '@aquanim/components/chart/shoot';
import { estimateWidth, hasCanvas, measureIn } from '@aquanim/components/paint/measure';
import { refuse } from '@aquanim/core/input/errors';
import { toHex } from '@aquanim/core/paint/resolve';
import { isValidElement, type ReactElement } from 'react';
import { between, type ExportOptions, type SvgOptions } from '../options';
import { lookOf, type Look } from './look';

/** A chart's film with all that an exporter needs to paint it. */
export interface Take {
  film: Film;
  look: Look;
  measure: Measure;
  /** The picture's size in CSS pixels, padding included. */
  width: number;
  height: number;
  padding: number;
}

/** The longest side that every browser's canvas can hold. */
export const LONGEST_SIDE = 16_384;

/** Renders a chart element once, for export. Throws the error that the chart would show. `note` gets each text measured. */
export function takeOf(
  element: ReactElement,
  options: ExportOptions,
  note?: (text: string, weight?: number) => void,
): Take {
  if (!isValidElement(element)) refuse('element', 'a chart element, such as <AnimatedBarRace ... />', element);
  const padding = between('padding', options.padding ?? 0, 0, LONGEST_SIDE / 4);
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const size = options[side];
    return size === undefined ? size : between(side, size, 2 * padding + 1, LONGEST_SIDE) - 2 * padding;
  });
  const shootIn = (look: Look) => {
    const widthOf = hasCanvas() ? measureIn(look.fontFamily) : estimateWidth;
    const measure: Measure = (text, size, weight, tabular) => {
      note?.(text, weight);
      return widthOf(text, size, weight, tabular);
    };
    const resolve = (css: string) => {
      try {
        return toHex(look.color(css));
      } catch {
        // The chart's own style may yet give it a value. If not, painting it says so.
        return css;
      }
    };
    return { measure, film: shoot(element, { width, height, measure, resolve }) };
  };
  // The chart's own style may set the font and the colours that it is laid out in, and only a render tells of that style.
  const bare = lookOf(options);
  const first = shootIn(bare);
  const look = first.film.style || first.film.className ? lookOf(options, first.film) : bare;
  const { film, measure } = look === bare ? first : shootIn(look);
  return { film, look, measure, padding, width: film.width + 2 * padding, height: film.height + 2 * padding };
}

/** The frame that a still picture shows. Progress outside 0..1 is clamped, as everywhere. */
export function progressOf({ film }: Take, { progress = film.progress }: SvgOptions): number {
  if (typeof progress !== 'number' || Number.isNaN(progress)) refuse('progress', 'a number from 0 to 1', progress);
  return Math.min(Math.max(progress, 0), 1);
}
