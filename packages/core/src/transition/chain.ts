import { clamp01, lerp, stageIndex, within, type Transition } from './transition';

/** Plays transitions one after another. Those that take no time are left out; if all do, the last one stands. */
export function chain<F>(parts: readonly Transition<F>[]): Transition<F> {
  const moving = parts.filter((part) => part.duration > 0);
  if (moving.length < 2) return moving[0] ?? parts[parts.length - 1];
  const duration = moving.reduce((sum, part) => sum + part.duration, 0);
  let elapsed = 0;
  const spans = moving.map((part) => ({ part, start: elapsed / duration, end: (elapsed += part.duration) / duration }));
  return {
    duration,
    stages: spans.flatMap(({ part, start, end }) =>
      part.stages.map((stage) => ({
        ...stage,
        start: lerp(start, end, stage.start),
        end: lerp(start, end, stage.end),
      })),
    ),
    at(progress) {
      const span = spans[stageIndex(spans, clamp01(progress))];
      return span.part.at(within(span, progress));
    },
  };
}
