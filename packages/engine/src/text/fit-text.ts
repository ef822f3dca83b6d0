import type { Measure } from './measure';

let segmenter: Intl.Segmenter | undefined;

/** Where each grapheme starts. */
const cutsOf = (text: string): number[] =>
  Array.from((segmenter ??= new Intl.Segmenter('en')).segment(text.slice(0, 400)), ({ index }) => index);

/** The text if it fits `width`; else as much as does, cut between graphemes, with an ellipsis; else nothing. */
export function fitText(text: string, width: number, measure: Measure, size: number, weight?: number): string {
  if (measure(text, size, weight) <= width) return text;
  const cuts = cutsOf(text);
  const shortened = (count: number) => `${text.slice(0, cuts[count]).trimEnd()}…`;
  let [low, high] = [0, cuts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (measure(shortened(middle), size, weight) <= width) low = middle;
    else high = middle - 1;
  }
  return low > 0 ? shortened(low) : '';
}

/** `fitText` for a list. Names that it would make alike lose what they share instead: "Nor…A", "Nor…B". */
export function fitNames(
  names: readonly string[],
  width: number,
  measure: Measure,
  size: number,
  weight?: number,
): string[] {
  const fit = (text: string, room: number): string => fitText(text, room, measure, size, weight);
  const texts = names.map((name) => fit(name, width));
  // Names are kin if the part of them that is sure to be kept is the same.
  const families = new Map<string, number[]>();
  names.forEach((name, i) => {
    if (texts[i] === name || !texts[i]) return;
    const head = fit(name, 0.4 * width) || name[0];
    if (!families.get(head)?.push(i)) families.set(head, [i]);
  });
  for (const family of families.values()) {
    const variety = (list: readonly string[]): number => new Set(family.map((i) => list[i])).size;
    if (variety(texts) === variety(names)) continue;
    const first = names[family[0]];
    const cut = cutsOf(first).findLast((end) => family.every((i) => names[i].startsWith(first.slice(0, end))));
    if (!cut) continue;
    // The ends keep whole words and numbers where there is room, and take the heads' room if they must.
    const wordStart = first.slice(0, cut).search(/(\p{L}*|\p{N}*)$/u) || cut;
    const most = width - measure('…', size, weight);
    for (const [start, room] of [
      [wordStart, 0.6 * width],
      [wordStart, most],
      [cut, most],
    ]) {
      const rests = family.map((i) => names[i].slice(start));
      const ends = fitNames(rests, room, measure, size, weight);
      if (new Set(ends).size <= variety(texts)) continue;
      const taken = ends.reduce((widest, end) => Math.max(widest, measure(end, size, weight)), 0);
      const head = fit(`${first.slice(0, start).trimEnd()}…`, width - taken) || '…';
      family.forEach((i, k) => (texts[i] = head + ends[k]));
    }
  }
  return texts;
}
