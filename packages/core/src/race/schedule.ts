import { clamp01, lerp, stageIndex, within, type Stage } from '../transition/transition';

/** A stretch of the race. A phase is a keyframe's index plus the share of its step that has been played. */
export interface Span {
  name: 'step' | 'values' | 'ranks' | 'hold';
  fromPhase: number;
  toPhase: number;
  ms: number;
}

/** Ties progress to phase. */
export interface Schedule {
  stages: readonly Stage[];
  phaseAt(progress: number): number;
  /** The first progress at a phase, so a hold there is still to come. */
  progressAtPhase(phase: number): number;
}

/** Puts a wait into the spans at a phase, cutting a span in two if need be. */
export function addHold(spans: Span[], phase: number, ms: number): void {
  const hold: Span = { name: 'hold', fromPhase: phase, toPhase: phase, ms };
  const index = spans.findIndex(({ toPhase }) => toPhase > phase);
  const span = spans[index];
  if (!span) return void spans.push(hold);
  const before = (span.ms * (phase - span.fromPhase)) / (span.toPhase - span.fromPhase);
  const head = before > 0 ? [{ ...span, toPhase: phase, ms: before }] : [];
  spans.splice(index, 1, ...head, hold, { ...span, fromPhase: phase, ms: span.ms - before });
}

export function scheduleOf(spans: readonly Span[]): Schedule {
  const total = spans.reduce((sum, span) => sum + span.ms, 0);
  let elapsed = 0;
  const stages = spans.map(({ name, ms }): Stage => {
    const changes = name === 'ranks' ? 'shape' : name === 'hold' ? 'view' : 'amount';
    return { name, changes, start: elapsed / total, end: (elapsed += ms) / total };
  });
  const ends = spans.map(({ toPhase }) => ({ end: toPhase }));
  return {
    stages,
    phaseAt(progress) {
      const i = stageIndex(stages, clamp01(progress));
      return i < 0 ? 0 : lerp(spans[i].fromPhase, spans[i].toPhase, within(stages[i], progress));
    },
    progressAtPhase(phase) {
      const i = stageIndex(ends, phase - 1e-12);
      if (i < 0) return 0;
      const { fromPhase, toPhase } = spans[i];
      return lerp(stages[i].start, stages[i].end, clamp01((phase - fromPhase) / (toPhase - fromPhase)));
    },
  };
}
