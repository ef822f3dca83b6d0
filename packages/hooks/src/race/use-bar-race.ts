import {
  blendFrames,
  keyframes,
  planRace,
  valueSpan,
  withEvents,
  type BarRace,
  type Overtake,
  type RaceFrame,
  type RacePlan,
  type RaceRows,
} from '@aquanim/core/race';
import { chain, stage } from '@aquanim/core/transition';
import { useMemo, type RefObject } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import { checkAnimationProps, useClock, type ClockOptions } from '../clock/use-clock';
import { attempt, useFailure } from '../react/use-failure';
import { useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import type { Player } from './player';
import { useRacePlan, type BarRaceProps } from './use-race-plan';
import {
  checkSpeed,
  useRacePlayback,
  type BarRaceControls,
  type BarRacePlaybackProps,
  type BarRaceState,
} from './use-race-playback';

/** The options of `useBarRace`. */
export interface UseBarRaceOptions<Row>
  extends
    BarRaceProps<Row>,
    BarRacePlaybackProps,
    Omit<HiddenGroupsProps, 'hiddenGroups'>,
    AnimationOptions<RaceFrame> {
  /** Races with the same one share their position and their play state. */
  syncId?: string;
  /** The props to start from, where they differ. The race opens with a move from their picture to its own. */
  from?: Partial<BarRaceProps<Row>>;
  /** Your chart's element. The race waits until it is seen, and rests while it is off screen. */
  target?: RefObject<Element | null>;
}

/** The current frame of a race, its state, and the verbs that move it. `y` runs down the rows. */
export interface BarRaceAnimation extends ChartAnimation<RaceFrame>, BarRaceState, BarRaceControls, HiddenGroups {
  /** The whole race, with its keyframes and captions. */
  race: BarRace;
  /** Every overtake in the top, in order. Worked out when first read. */
  readonly overtakes: readonly Overtake[];
  /** Every change of leader, in order. */
  readonly leadChanges: readonly Overtake[];
}

const OPENING_MS = 800;

/** `useBarRace` in parts, with the race's workings. */
export function useRaceFrames<Row>(options: Omit<UseBarRaceOptions<Row>, 'onFrame'> & ClockOptions<RaceFrame>): {
  race: RacePlan;
  animation: Unscaled<ChartAnimation<RaceFrame>>;
  state: BarRaceState;
  verbs: BarRaceControls;
  player: Player;
  hidden: HiddenGroups;
  rowsOf?: RaceRows<Row>;
} {
  const { from, target, speed = 1, reverse } = options;
  const hidden = useHiddenGroups(options);
  const shown = { ...options, hiddenGroups: hidden.hiddenGroups };
  const planned = useRacePlan(shown);
  const origin = useRacePlan(from && { ...shown, ...from });
  const blank = useMemo(() => planRace(keyframes([], { time: () => 0 })), []);
  const race = planned.value ?? blank;

  const time = options.currentTime ?? options.defaultCurrentTime;
  const start = attempt(() => {
    checkAnimationProps(options);
    checkSpeed(speed);
    return time === undefined ? (reverse ? 1 : 0) : race.progressAt(time);
  });
  const error = planned.error ?? origin.error ?? start.error;
  useFailure(error, options.onError);

  const startAt = start.value ?? 0;
  const openAt = options.progress === undefined && origin.value ? startAt : 0;
  const script = useMemo(() => {
    if (!origin.value) return race;
    const [before, after] = [origin.value.at(openAt), race.at(openAt)];
    return chain([stage('open', 'amount', OPENING_MS, (t) => blendFrames(before, after, t)), race]);
  }, [origin.value, race, openAt]);
  const { clock, moment, reduced } = useClock(script, origin.value ? 0 : startAt, options);
  const wiring = { clock, race: error ? undefined : race, first: race, startAt, reduced, target };
  return { race, hidden, rowsOf: planned.rowsOf, animation: { ...moment, error }, ...useRacePlayback(options, wiring) };
}

/** Plays a bar race, and gives its current frame with the scales that draw it. */
export function useBarRace<Row>(options: UseBarRaceOptions<Row>): BarRaceAnimation {
  const { onFrame, scaled } = scaling(options, true, (frame) => ({ x: valueSpan(frame) }));
  const { race: plan, animation, state, verbs, hidden } = useRaceFrames({ ...options, onFrame });
  const race = useMemo(() => withEvents(plan), [plan]);
  return {
    ...scaled(animation),
    ...state,
    ...verbs,
    ...hidden,
    race,
    get overtakes() {
      return race.overtakes();
    },
    get leadChanges() {
      return race.leadChanges();
    },
  };
}
