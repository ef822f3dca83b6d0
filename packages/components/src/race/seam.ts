import type { Mark, RectMark, TextMark } from '@aquanim/core/marks';
import { mix } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';
import type { Room } from '@aquanim/engine/drawing';
import { isBarText, keepApart, overhang } from './keep-apart';

type Look = Partial<Omit<TextMark, 'type'> & Omit<RectMark, 'type'>>;

const idOf = ({ type, role, key }: Mark): string => type + role + key;
const byId = (marks: readonly Mark[]): Map<string, Look> => new Map(marks.map((mark) => [idOf(mark), mark]));
/** Whether one can slide into the other. A text with far to go would cross the bars, so it fades instead. A bar keeps its labels however they are written. */
const isLike = (a: Look, b?: Look): boolean =>
  !!b &&
  (a.text === b.text || isBarText(a)) &&
  a.anchor === b.anchor &&
  a.angle === b.angle &&
  !a.fill === !b.fill &&
  !(a.text && Math.abs(a.y! - b.y!) > 60);

/**
 * Hides the jump that new props make in a moving picture. Whatever differs between the last picture and the first of
 * the new ones dies away: marks slide and change colour, and those that only one of them has fade.
 */
export class Seam {
  #shown: readonly Mark[] = [];
  #numbers = new Map<number, { shown: number; jump: number }>();
  #cut?: { before: Map<string, Look>; after: Map<string, Look>; gone: Mark[]; isHurried: boolean };

  /** The same for a number that is drawn, such as a median. */
  number(key: number, value: number, blend = 1): number {
    const last = this.#numbers.get(key) ?? { shown: value, jump: 0 };
    const jump = blend === 0 ? last.shown - value || 0 : last.jump;
    const shown = value + lerp(jump, 0, blend);
    this.#numbers.set(key, { shown, jump });
    return shown;
  }

  /** `blend` starts at 0 with each change, and is undefined between changes. */
  follow(marks: Mark[], blend: number | undefined, room: Room): Mark[] {
    if (blend === undefined) this.#cut = undefined;
    if (blend === 0) {
      const after = byId(marks);
      const gone = this.#shown.filter((mark) => !isLike(mark, after.get(idOf(mark))));
      this.#cut = { before: byId(this.#shown), after, gone, isHurried: !!this.#cut };
    }
    if (!this.#cut) return (this.#shown = marks);
    const { before, after, gone, isHurried } = this.#cut;
    // Under a stream of changes, a slow start each time would leave the picture far behind.
    const t = isHurried ? Math.sqrt(blend!) : blend!;
    // A legend that comes or goes shows only while the plot is nearly out of its way. Other texts take turns.
    const faded = (mark: Mark, share: number, other?: Look, key = mark.key): Mark => ({
      ...mark,
      key,
      opacity:
        (mark.opacity ?? 1) *
        (mark.role === 'legend' && !other ? share ** 5 : mark.type === 'text' ? clamp01(2 * share - 1) : share),
    });
    const blended = marks.map((mark): Mark => {
      const [last, first] = [before.get(idOf(mark)), after.get(idOf(mark))];
      if (!first) return mark;
      if (!last || !isLike(first, last)) return faded(mark, t, last);
      const look: Look = { ...mark };
      for (const field of ['x', 'y', 'width', 'height', 'size', 'opacity'] as const) {
        const jump = (last[field] ?? 1) - (first[field] ?? 1);
        if (jump) look[field] = (look[field] ?? 1) + jump * (1 - t);
      }
      for (const field of ['width', 'height'] as const) if (look[field]! < 0) look[field] = 0;
      look.opacity &&= clamp01(look.opacity);
      // A colour that is still on its way would otherwise nest deeper with each change.
      if (last.fill !== first.fill && look.fill && last.fill!.length < 999) look.fill = mix(last.fill!, look.fill, t);
      if (mark.type === 'text' && mark.role === 'label' && last.text !== mark.text) {
        // A name is cut or written out as the margin that holds it moves.
        const [now, other] = t < 0.5 ? [last.text!, mark.text] : [mark.text, last.text!];
        look.text = overhang({ ...(look as TextMark), text: now }, room) ? other : now;
      }
      return look as Mark;
    });
    const ghosts = gone.map((mark, i) => faded(mark, 1 - t, after.get(idOf(mark)), `\n${i}`));
    const [under, over] = [false, true].map((isText) => ghosts.filter(({ type }) => (type === 'text') === isText));
    return (this.#shown = keepApart([...under, ...blended, ...over], room).filter(({ opacity = 1 }) => opacity > 0.01));
  }
}
