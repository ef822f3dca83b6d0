import { refuse } from '@aquanim/core/input';
import { toHex } from '@aquanim/core/paint';
import { captureChart, type CapturedChart } from '@aquanim/engine/capture';
import { estimateWidth, hasCanvas, measureIn, type Measure } from '@aquanim/engine/text';
import { isValidElement, type ReactElement } from 'react';
import { between, type ExportOptions, type SvgOptions } from '../options';
import { lookOf, type Look } from './look';

/** A captured chart with all that an exporter needs to paint it. */
export interface Job {
  captured: CapturedChart;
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
export function jobOf(
  element: ReactElement,
  options: ExportOptions,
  note?: (text: string, weight?: number) => void,
): Job {
  if (!isValidElement(element)) refuse('element', 'a chart element, such as <AnimatedBarRace ... />', element);
  const padding = between('padding', options.padding ?? 0, 0, LONGEST_SIDE / 4);
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const size = options[side];
    return size === undefined ? size : between(side, size, 2 * padding + 1, LONGEST_SIDE) - 2 * padding;
  });
  const captureIn = (look: Look) => {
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
    return { measure, captured: captureChart(element, { width, height, measure, resolve, fontSize: look.fontSize }) };
  };
  // The chart's own style may set the font and the colours that it is laid out in, and only a render tells of that style.
  const bare = lookOf(options);
  const first = captureIn(bare);
  const look = first.captured.style || first.captured.className ? lookOf(options, first.captured) : bare;
  const { captured, measure } = look === bare ? first : captureIn(look);
  return {
    captured,
    look,
    measure,
    padding,
    width: captured.width + 2 * padding,
    height: captured.height + 2 * padding,
  };
}

/** The frame that a still picture shows. Progress outside 0..1 is clamped, as everywhere. */
export function progressOf({ captured }: Job, { progress = captured.progress }: SvgOptions): number {
  if (typeof progress !== 'number' || Number.isNaN(progress)) refuse('progress', 'a number from 0 to 1', progress);
  return Math.min(Math.max(progress, 0), 1);
}
