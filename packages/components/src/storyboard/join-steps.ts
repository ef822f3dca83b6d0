import type { Mark } from '@aquanim/core/marks';
import { TEXT } from '@aquanim/core/paint';
import { holdOf, type StoryStep } from '@aquanim/core/storyboard';
import { chain, mapFrames, stage, type Transition } from '@aquanim/core/transition';
import type { CapturedChart } from '@aquanim/engine/capture';
import type { Measure } from '@aquanim/engine/text';

const SIZE = 14;
const LINE = 20;
const GAP = 8;

/** A caption's lines, broken between words, in any script. */
export function captionLines(caption: string, width: number, measure: Measure): string[] {
  const lines = [''];
  for (const { segment, isWordLike } of new Intl.Segmenter('en', { granularity: 'word' }).segment(caption)) {
    const line = lines.at(-1)!;
    // Leaves room for the punctuation that may follow, which never starts a line.
    if (isWordLike && line && measure(line + segment, SIZE) > width - SIZE) lines.push(segment);
    else lines[lines.length - 1] += segment;
  }
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** The height that the longest caption needs. */
export function captionsHeight(captions: readonly string[][]): number {
  const most = Math.max(...captions.map((lines) => lines.length));
  return most && GAP + most * LINE;
}

/**
 * Joins a story's moves, with a hold after each and the captions below. `move` is how far the move to
 * `step` has come in the frame that a still picture shows.
 */
export function joinSteps(
  moves: readonly CapturedChart[],
  steps: readonly StoryStep<unknown>[],
  captions: readonly string[][],
  { step, move }: { step: number; move: number },
): CapturedChart {
  const parts = moves.flatMap((captured, index): Transition<{ index: number; progress: number }>[] => [
    { ...captured, at: (progress) => ({ index, progress }) },
    stage('hold', 'view', holdOf(steps[index]), () => ({ index, progress: 1 })),
  ]);
  const whole = chain(parts);
  const elapsed = parts.slice(0, 2 * step).reduce((sum, part) => sum + part.duration, 0);
  // The middle of the hold is safely inside the step, whatever the rounding.
  const time = elapsed + move * moves[step].duration + (move === 1 ? parts[2 * step + 1].duration / 2 : 0);
  const [first] = moves;
  const captionMarks = captions.map((lines) =>
    lines.map((text, i): Mark => {
      const y = first.height + GAP + (i + 0.5) * LINE;
      return { type: 'text', role: 'caption', key: `${i}`, text, x: 0, y, size: SIZE, fill: TEXT };
    }),
  );
  return {
    ...first,
    ...mapFrames(whole, ({ index, progress }) => [...moves[index].at(progress), ...captionMarks[index]]),
    height: first.height + captionsHeight(captions),
    summary: steps.map(({ caption }, i) => caption ?? moves[i].summary).join(' '),
    progress: whole.duration > 0 ? time / whole.duration : 1,
    overlay: moves.some((captured) => captured.overlay)
      ? (at) => moves[whole.at(at).index].overlay?.(whole.at(at).progress)
      : undefined,
  };
}
