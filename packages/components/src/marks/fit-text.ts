import type { Measure } from '../chart/drawing';

let segmenter: Intl.Segmenter | undefined;

/** The text if it fits `width`; else as much as does, cut between graphemes, with an ellipsis; else nothing. */
export function fitText(text: string, width: number, measure: Measure, size: number, weight?: number): string {
  if (measure(text, size, weight) <= width) return text;
  segmenter ??= new Intl.Segmenter('en');
  const cuts = Array.from(segmenter.segment(text.slice(0, 400)), ({ index }) => index);
  const shortened = (count: number) => `${text.slice(0, cuts[count]).trimEnd()}…`;
  let [low, high] = [0, cuts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (measure(shortened(middle), size, weight) <= width) low = middle;
    else high = middle - 1;
  }
  return low > 0 ? shortened(low) : '';
}
