import { useMemo, useState } from 'react';
import { useBeforePaint } from '../react/use-before-paint';
import { attempt, toError, useFailure, type Attempt } from '../react/use-failure';
import { useLatest } from '../react/use-latest';
import { sameProps, useStable } from '../react/use-stable';
import { Retargeter, type Planner } from './retargeter';
import type { ChartAnimation, Unscaled } from './scales';
import { checkAnimationProps, useClock, type ClockOptions } from './use-clock';

/** Everything that the clock needs to know about a kind of chart. Make one per chart, outside any component. */
export interface Model<P, S, F> extends Planner<S, F> {
  /** The state with no data. */
  empty: S;
  /** Does the statistics. Throws for a programmer's error. */
  stateOf(props: P): S;
}

export interface RetargetOptions<P, F> extends ClockOptions<F> {
  from?: Partial<P>;
  stepwise?: boolean;
}

function useChartState<P extends object, S>(model: Model<P, S, unknown>, props: P | undefined): Attempt<S | undefined> {
  const stableProps = useStable(props, sameProps);
  const { value, error } = useMemo(
    () => attempt(() => stableProps && model.stateOf(stableProps)),
    [model, stableProps],
  );
  const state = useStable(value);
  return error ? { error } : { value: state };
}

/**
 * Animates a chart toward the state of its newest `props`, which must be its data props alone.
 * `state` is that newest state, which the frame may not have reached.
 */
export function useRetarget<P extends object, S, F>(
  model: Model<P, S, F>,
  props: P,
  options: RetargetOptions<P, F>,
): { animation: Unscaled<ChartAnimation<F>>; state: S; retargeter: Retargeter<S, F> } {
  const isPinned = options.progress !== undefined;
  const [mount] = useState({ isDone: false });
  // A live chart plays `from` once, on mounting, so later changes do not pay for it.
  const needsScript = isPinned || !mount.isDone;
  const target = useChartState(model, props);
  const start = useChartState(model, needsScript && options.from ? { ...props, ...options.from } : undefined);
  const state = target.value ?? model.empty;
  const origin = start.value;

  const planned = useMemo(
    () => (needsScript ? attempt(() => model.plan(origin ?? state, state)) : undefined),
    [model, needsScript, origin, state],
  );
  const blank = useMemo(() => model.plan(model.empty, model.empty), [model]);
  const { clock, moment, reduced } = useClock(planned?.value ?? blank, origin === undefined ? 1 : 0, options);

  const [failed, setFailed] = useState<{ state: S; error: Error }>();
  const error =
    target.error ??
    start.error ??
    planned?.error ??
    attempt(() => checkAnimationProps(options)).error ??
    (failed?.state === state ? failed.error : undefined);
  useFailure(error, options.onError);

  const { duration, stepwise, onStart, onEnd } = options;
  const onPlanError = (thrown: unknown) => setFailed({ state, error: toError(thrown) });
  const settings = useLatest({ duration, stepwise, onStart, onEnd, onPlanError });
  const goal = planned?.error ? model.empty : state;
  const [retargeter] = useState(() => new Retargeter(clock, model, () => settings.current, origin, goal));

  const isGood = !error;
  useBeforePaint(() => {
    if (isPinned) retargeter.adopt(origin ?? goal, goal);
    else if (isGood) retargeter.aim(state);
  }, [retargeter, isPinned, isGood, origin, goal, state]);
  useBeforePaint(() => {
    mount.isDone = true;
    if (!isPinned) retargeter.play();
  }, [retargeter, mount, isPinned]);
  useBeforePaint(() => {
    if (reduced && !isPinned) retargeter.finish();
  }, [retargeter, reduced, isPinned]);

  return { animation: { ...moment, error }, state, retargeter };
}
