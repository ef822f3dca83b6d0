import { equal } from '../input/equal';
import type { Frame } from '../liquid/frame';
import { clamp01, type Transition } from '../transition/transition';

/** The share of a transition over which it takes over from the picture before. */
export const HAND_OVER = 0.2;

type Note = { key: string; opacity?: number };

function crossFade<N extends Note>(before: readonly N[], opening: readonly N[], now: readonly N[], t: number): N[] {
  const isIn = (notes: readonly N[], note?: N): boolean => notes.some((other) => equal(other, note));
  const faded = (note: N, share: number): N => ({ ...note, opacity: (note.opacity ?? 1) * share });
  const stays = ({ key }: N): boolean =>
    isIn(
      before,
      opening.find((note) => note.key === key),
    );
  const leaving = before.filter((note) => (note.opacity ?? 1) > 0.01 && !isIn(opening, note));
  return [
    ...leaving.map((note) => ({ ...faded(note, 1 - t), key: `old ${note.key}` })),
    ...now.map((note) => (stays(note) ? note : faded(note, t))),
  ];
}

/** Fades the guides and labels of `before` out, and those of `next` in, as `next` begins. */
export function handOver(before: Frame, next: Transition<Frame>): Transition<Frame> {
  if (next.duration === 0) return next;
  const opening = next.at(0);
  return {
    duration: next.duration,
    stages: next.stages,
    at(progress) {
      const frame = next.at(progress);
      const t = clamp01(progress / HAND_OVER);
      if (t === 1) return frame;
      return {
        ...frame,
        guides: crossFade(before.guides ?? [], opening.guides ?? [], frame.guides ?? [], t),
        labels: crossFade(before.labels ?? [], opening.labels ?? [], frame.labels ?? [], t),
      };
    },
  };
}
